"""The order of telling: each step comes as late as it can, so that a reader has little to keep in mind."""

from collections import defaultdict
from collections.abc import Iterable

from dbsat.kernel.certificate.types import Mirror
from dbsat.render.prose.outline import Inference, Outline


def reorder(outline: Outline) -> None:
    about: dict[int, list[Inference]] = defaultdict(list)
    rests_on: dict[Inference, list[Inference]] = {}
    depth: dict[Inference, int] = {}
    for each in outline.inferences:
        rests_on[each] = [other for other in each.rests_on if isinstance(other, Inference) and other in rests_on]
        depth[each] = 1 + max(map(depth.__getitem__, rests_on[each]), default=0)
        about[each.step.target].append(each)

    def leading_to(goals: Iterable[Inference]) -> list[Inference]:
        """Each after all that it rests on. A long chain comes first, and a quick remark just before it is needed."""
        told: dict[Inference, None] = {}
        waiting = sorted(goals, key=lambda goal: -depth[goal])[::-1]
        while waiting:
            if missing := [other for other in rests_on[waiting[-1]] if other not in told]:
                waiting.append(max(missing, key=depth.__getitem__))
            else:
                told[waiting.pop()] = None
        return list(told)

    for_the_end = leading_to(about[outline.profile])
    needed = set(for_the_end)
    for_the_cases = [each for each in outline.inferences if each not in needed]
    proper = [inner for case, inner in outline.cases if not isinstance(case.proof, Mirror)]
    if len(proper) == 1 and (only := proper[0]):
        only.inferences, only.inadmissible = for_the_cases + only.inferences, outline.inadmissible
        for_the_cases = []
    outline.inferences = list(dict.fromkeys([*leading_to(for_the_cases), *for_the_end]))
    for inner in filter(None, proper):
        reorder(inner)
