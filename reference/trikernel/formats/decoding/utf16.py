from trikernel.formats.document import as_utf8 as as_utf8
