"""Outside input to typed readings."""
