"""The functions that programs call."""

import os
from collections.abc import Iterable, Iterator, Mapping
from functools import partial
from typing import TYPE_CHECKING

from verifier.archives.parallel import in_order
from verifier.archives.search import attempt, find_records
from verifier.audit.model import Audit, Failure
from verifier.basics.resources import DEFAULT_PACK
from verifier.engine.auditing import audit_session
from verifier.language.loading import load_pack
from verifier.language.pack import Pack
from verifier.language.settings import with_settings
from verifier.record.session import Source, load_session

if TYPE_CHECKING:
    from concurrent.futures import Executor

FilePath = str | os.PathLike[str]


def load_rules(rules: FilePath | Pack = DEFAULT_PACK, *, settings: Mapping[str, object] | None = None) -> Pack:
    """A checked pack, by name or folder. `settings` changes rulings, as in {"speed_tolerance": "5 %"}."""
    pack = rules if isinstance(rules, Pack) else load_pack(rules)
    return with_settings(pack, settings) if settings else pack


def verify(
    record: Source,
    rules: FilePath | Pack = DEFAULT_PACK,
    *,
    settings: Mapping[str, object] | None = None,
    data_root: FilePath | None = None,
    reviews: FilePath | None = None,
) -> Audit:
    """Audits a record, given as a path or a mapping. Raises InputError or RulesError."""
    pack = load_rules(rules, settings=settings)
    audit = audit_session(load_session(record, data_root, pack.additions), pack)
    if reviews is None:
        return audit
    from verifier.signoff.review_file import load_reviews
    from verifier.signoff.reviews import reviewed

    return reviewed(audit, load_reviews(reviews))


def verify_many(
    paths: Iterable[FilePath],
    rules: FilePath | Pack = DEFAULT_PACK,
    *,
    settings: Mapping[str, object] | None = None,
    data_root: FilePath | None = None,
    jobs: int = 1,
    executor: "Executor | None" = None,
) -> Iterator[Audit | Failure]:
    """Audits records and folders of them, and yields the results in order as they come.

    A bad record yields a Failure and stops nothing. `jobs` processes do the work (0: one a core), unless an
    `executor` is given.
    """
    work = partial(_attempt, load_rules(rules, settings=settings), data_root)
    found = find_records([paths] if isinstance(paths, str | os.PathLike) else paths)
    return in_order(work, found, jobs=jobs, executor=executor)


def _attempt(pack: Pack, data_root: FilePath | None, path: str) -> Audit | Failure:
    return attempt(partial(verify, rules=pack, data_root=data_root), path)
