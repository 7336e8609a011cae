"""Pages and the JSON API. Views are thin: parse, call one function, render."""
