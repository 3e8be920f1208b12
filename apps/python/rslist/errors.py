"""The package's one exception."""


class Error(ValueError):
    """A bad argument. The message names the value and the rule that it breaks.

    `kind` is "argument", "length", "value", "limit" or "unsupported". A word that cannot be
    decoded is no error: its result says so.

    >>> try:
    ...     rslist.Code.named("ccsds").encode([256] * 223)
    ... except rslist.Error as error:
    ...     print(error.kind, error, sep=": ")
    value: messages[0] is 256, but a symbol of GF(2^8) is from 0 to 255
    """

    def __init__(self, message: str, kind: str = "argument") -> None:
        super().__init__(message)
        self.kind = kind
