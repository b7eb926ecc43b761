"""Read a file of fish lengths as people save it."""

from bhteach.data.lengths.result import Lengths

__all__ = ["Lengths"]
