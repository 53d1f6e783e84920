from trikernel.formats.document import Document as Document
