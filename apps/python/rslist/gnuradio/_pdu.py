"""Between PDUs, which are pairs of a dictionary and a vector, and NumPy arrays."""

from __future__ import annotations

from typing import Any

import numpy as np
import pmt
from numpy.typing import NDArray

import rslist

IN = pmt.intern("in")
OUT = pmt.intern("out")

_VECTORS: dict[np.dtype[Any], tuple[Any, Any, Any]] = {
    np.dtype(np.uint8): (pmt.is_u8vector, pmt.u8vector_elements, pmt.init_u8vector),
    np.dtype(np.uint16): (pmt.is_u16vector, pmt.u16vector_elements, pmt.init_u16vector),
    np.dtype(np.uint32): (pmt.is_u32vector, pmt.u32vector_elements, pmt.init_u32vector),
    np.dtype(np.uint64): (pmt.is_u64vector, pmt.u64vector_elements, pmt.init_u64vector),
    np.dtype(np.float32): (pmt.is_f32vector, pmt.f32vector_elements, pmt.init_f32vector),
    np.dtype(np.float64): (pmt.is_f64vector, pmt.f64vector_elements, pmt.init_f64vector),
}


def unpack(message: Any) -> tuple[Any, NDArray[Any]]:
    """The metadata and the values of a PDU. Raises `rslist.Error` for any other message."""
    if not pmt.is_pdu(message):
        raise rslist.Error("the message is not a pair of a dictionary and a vector")
    vector = pmt.cdr(message)
    if pmt.length(vector) == 0:
        raise rslist.Error("the vector is empty")
    for dtype, (has_type, elements, _) in _VECTORS.items():
        if has_type(vector):
            return pmt.car(message), np.array(elements(vector), dtype)
    raise rslist.Error("the vector holds neither unsigned integers nor floats")


def pack(metadata: Any, values: NDArray[Any], **more: Any) -> Any:
    """A PDU whose metadata has gained the PMTs of `more`."""
    for key, value in more.items():
        metadata = pmt.dict_add(metadata, pmt.intern(key), value)
    _, _, make_vector = _VECTORS[values.dtype]
    return pmt.cons(metadata, make_vector(values.size, values.tolist()))
