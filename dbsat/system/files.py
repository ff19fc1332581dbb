"""Reading users' files within a size limit, and writing files so that nothing is ever half written."""

import codecs
import os
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import BinaryIO

from dbsat.kernel.errors import InputError

PathLike = str | os.PathLike[str]

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


def read_bytes(path: PathLike, megabytes: int) -> bytes:
    try:
        with open(path, "rb") as stream:
            return read_stream(stream, str(path), megabytes)
    except OSError as error:
        raise InputError(f"cannot read {path}: {error.strerror}. Check the path.") from error


def read_stream(stream: BinaryIO, name: str, megabytes: int) -> bytes:
    blocks = []
    while block := stream.read(2**20):
        blocks.append(block)
        if len(blocks) > megabytes:
            raise InputError(f"{name} is larger than the limit of {megabytes} MB for this kind of file.")
    return b"".join(blocks)


def marked_encoding(data: bytes) -> str | None:
    """The encoding that a byte-order mark, or the zero bytes of unmarked UTF-16, give away."""
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    for encoding, high in (("utf-16-le", data[1:400:2]), ("utf-16-be", data[0:400:2])):
        if high.count(0) > len(high) / 2:
            return encoding
    return None


def read_text(path: PathLike, megabytes: int, fallback: str | None = None) -> str:
    """A file in any Unicode encoding, or else in `fallback`."""
    data = read_bytes(path, megabytes)
    encoding = marked_encoding(data)
    try:
        return data.decode(encoding or "utf-8")
    except UnicodeDecodeError as error:
        if fallback and not encoding:
            return data.decode(fallback)
        raise InputError(
            f"{path} is not a text file in UTF-8 or UTF-16. Check the path, or save it as UTF-8."
        ) from error


def require_writable(path: PathLike) -> None:
    """Fail now, not after a long search."""
    with _errors_of(path):
        if not _is_stream(path):
            stream, draft = _open_draft(path)
            stream.close()
            draft.unlink()


def make_folder(path: PathLike) -> Path:
    with _errors_of(path):
        Path(path).mkdir(parents=True, exist_ok=True)
    require_writable(Path(path, "probe"))
    return Path(path)


@contextmanager
def writing(path: PathLike) -> Iterator[BinaryIO]:
    """A stream whose content replaces the file in one step, and only if the block ends well."""
    with _errors_of(path):
        if _is_stream(path):
            with open(path, "wb") as device:
                yield device
            return
        stream, draft = _open_draft(path)
        try:
            with stream:
                yield stream
                stream.flush()
                os.fsync(stream.fileno())
            if os.path.exists(path):
                draft.chmod(os.stat(path).st_mode)
            draft.replace(os.path.realpath(path))
        finally:
            draft.unlink(missing_ok=True)


def write(path: PathLike, content: str | bytes) -> None:
    with writing(path) as stream:
        stream.write(content.encode(errors="replace") if isinstance(content, str) else content)


def _is_stream(path: PathLike) -> bool:
    """A pipe or a device such as /dev/null must be written to, never replaced."""
    return os.path.exists(path) and not os.path.isfile(path) and not os.path.isdir(path)


def _open_draft(path: PathLike) -> tuple[BinaryIO, Path]:
    target = Path(os.path.realpath(path))
    if target.is_dir() or os.fspath(path).endswith((os.sep, "/")):
        raise InputError(f"cannot write {path}: it is a folder. Name a file in it.")
    if target.exists() and not os.access(target, os.W_OK):
        raise InputError(f"cannot write {path}: it is read-only. Choose another path.")
    draft = target.with_name(f".{target.name[:100]}.{os.urandom(4).hex()}.part")
    return draft.open("xb"), draft


@contextmanager
def _errors_of(path: PathLike) -> Iterator[None]:
    try:
        yield
    except BrokenPipeError:
        raise
    except OSError as error:
        raise InputError(f"cannot write {path}: {error.strerror}. Choose another path.") from error
