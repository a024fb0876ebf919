"""Tables as the packed arrays that internal/files/table reads."""

from __future__ import annotations

import json
import struct
from collections.abc import Iterable, Mapping
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ._child import Part
from ._job import InputError, split_texts

_MAGIC = b"\0sablperf arrays 1\n"
_MOST_BYTES = 1 << 30
_EXACT_INTEGERS = 1 << 53


def columns_of(table: Any) -> list[tuple[str, Any]]:  # noqa: ANN401 - the libraries of frames are optional
    if isinstance(table, Mapping) or hasattr(table, "columns") and hasattr(table, "items"):  # as pandas has
        return [(str(name), column) for name, column in table.items()]
    if hasattr(table, "get_columns"):
        return [(column.name, column) for column in table.get_columns()]
    if isinstance(table, np.ndarray) and table.dtype.names:
        return [(name, table[name]) for name in table.dtype.names]
    raise InputError(f"data must be a dict of arrays, a pandas or Polars frame, or a path, not {type(table).__name__}")


def pack(columns: Iterable[tuple[str, object]]) -> Part:
    """Packs every column. One that cannot be is an error only if the model uses it."""
    listing: list[dict[str, object]] = []
    arrays = []
    for name, column in columns:
        try:
            elements, levels = _encode(column)
        except (TypeError, ValueError) as error:
            listing.append({"name": name, "fault": f"it is not an array of numbers or texts ({error})"})
        else:
            listing.append({"name": name, "shape": elements.shape, "levels": levels})
            arrays.append(np.ascontiguousarray(elements).reshape(-1).view(np.uint8).data)
    head = json.dumps(listing).encode()
    if len(_MAGIC) + 4 + len(head) + sum(array.nbytes for array in arrays) > _MOST_BYTES:
        raise InputError("the data are larger than the limit of 1 GiB; pass only the columns that the model uses")
    return [_MAGIC + struct.pack("<I", len(head)) + head, *arrays]


def _encode(column: Any) -> tuple[NDArray[Any], list[str] | None]:  # noqa: ANN401
    """Returns float64s, or positions in a list of texts."""
    if hasattr(column, "factorize") and getattr(column.dtype, "kind", "O") not in "biufmM":
        codes, distinct = column.factorize()
        return (codes + 1).astype("<i4"), ["", *map(_label, distinct.tolist())]
    values = np.asarray(column)
    kind = values.dtype.kind
    if isinstance(column, np.ma.MaskedArray):
        values = np.where(np.ma.getmaskarray(column), np.nan if kind in "biuf" else np.array(None), values)
        return _encode(values)
    if kind == "m":
        values = values / np.timedelta64(1, "s")
    elif kind == "c":
        raise TypeError("its numbers are complex")
    elif kind not in "biuf" or kind in "iu" and values.size and max(-int(values.min()), values.max()) > _EXACT_INTEGERS:
        return _factorize(values)
    return values.astype("<f8", copy=False), None


def _factorize(values: NDArray[Any]) -> tuple[NDArray[Any], list[str]]:
    flat = values.reshape(-1)
    starts = np.arange(flat.size)
    if flat.dtype.kind != "O" and flat.size:  # the rows of a group are often adjacent
        starts = np.flatnonzero(np.concatenate(([True], flat[1:] != flat[:-1])))
    heads = np.datetime_as_string(flat[starts]) if flat.dtype.kind == "M" else flat[starts]
    known: dict[object, int] = {}
    codes = np.array([known.setdefault(value, len(known)) for value in heads.tolist()], "<i4")
    levels = ["" if flat.dtype.kind == "M" and value == "NaT" else _label(value) for value in known]
    return np.repeat(codes, np.diff(starts, append=flat.size)).reshape(values.shape), levels


def _label(value: object) -> str:
    if isinstance(value, str):
        return value
    if isinstance(value, bytes):
        return value.decode()
    if value is None or type(value).__name__ == "NAType" or value != value:
        return ""
    return str(int(value) if isinstance(value, bool) else value)


def labels_like(column: Any, texts: bytes) -> NDArray[Any]:  # noqa: ANN401
    """Returns the labels of groups in the type of the column that they came from."""
    dtype = getattr(column, "dtype", None)
    if hasattr(dtype, "categories"):
        column = column.dtype.categories
    if column is not None:
        dtype = np.asarray(column[:1] if hasattr(column, "dtype") else column).dtype
    if isinstance(dtype, np.dtype) and dtype == np.int64 and not texts.startswith(b"\xff") and b"\xff\xff" not in texts:
        return np.fromstring(texts.replace(b"\xff", b" "), np.int64, sep=" ")
    labels = split_texts(texts)
    if not isinstance(dtype, np.dtype) or dtype.kind not in "biufM":
        return np.array(labels, object)
    if dtype.kind == "M":
        return np.array([label or "NaT" for label in labels], dtype)
    if dtype.kind == "f" or "" in labels:
        return np.array([float(label or "nan") for label in labels])
    return np.array(list(map(int, labels)), dtype)
