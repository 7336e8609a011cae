import io

from PIL import Image


def scan(name="scan.png", shade="white"):
    """A small picture, as a test client sends a file."""
    content = io.BytesIO()
    Image.new("RGB", (8, 8), shade).save(content, "PNG")
    return io.BytesIO(content.getvalue()), name
