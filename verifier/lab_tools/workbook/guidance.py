"""What guides the typing: hints, drop-down lists, and the colour of cells that are still to be filled in."""

from openpyxl import Workbook
from openpyxl.formatting.rule import Rule
from openpyxl.styles.differential import DifferentialStyle
from openpyxl.utils import absolute_coordinate, quote_sheetname
from openpyxl.workbook.defined_name import DefinedName
from openpyxl.worksheet.datavalidation import DataValidation

from verifier.basics.message_text import listing, printable
from verifier.lab_tools.hints import hint_for
from verifier.lab_tools.needs import Condition, Need
from verifier.lab_tools.workbook import looks
from verifier.lab_tools.workbook.contents import shown_word
from verifier.lab_tools.workbook.plan import BlockPlan
from verifier.record.workbook.cells import Position
from verifier.record.workbook.entries import differs_by_scan, is_shareable
from verifier.record.workbook.lines import Line
from verifier.record.workbook.structure import CONFIRMED, SCAN_BLOCKS

# Excel's own limits. It calls a workbook damaged that goes beyond them.
_LONGEST_TITLE, _LONGEST_HINT, _LONGEST_LIST = 32, 255, 255
_LISTS = "Lists"


class Guide:
    def __init__(self, book: Workbook, plans: list[BlockPlan], needs: dict[str, Need]) -> None:
        self.book, self.needs = book, needs
        self.plans = {plan.block.pointer: plan for plan in plans}

    def add_all(self) -> None:
        for plan in self.plans.values():
            for line in plan.lines:
                needs = self._needs(plan, line)
                self._add_hint(plan, line, needs)
                self._add_marks(plan, line, needs)

    def _needs(self, plan: BlockPlan, line: Line) -> dict[int, Need]:
        """By slot."""
        if line.key == CONFIRMED:
            return {slot: Need("recommended") for slot, cells in enumerate(plan.slots) if CONFIRMED not in cells}
        found = {}
        for slot in range(max(len(plan.slots), 1)):
            holder = f"{plan.block.pointer}/{slot}" if plan.block.is_list else plan.block.pointer
            if need := self.needs.get(f"{holder}/{line.key}"):
                found[slot] = need
        return found

    def _add_hint(self, plan: BlockPlan, line: Line, needs: dict[int, Need]) -> None:
        need = None if line.key == CONFIRMED else next(iter(needs.values()), None)
        hint = hint_for(line, need, self._condition_titles(need))
        if need and plan.block in SCAN_BLOCKS and len(needs) < len(plan.slots) and _is_asked_once(plan, line, needs):
            hint += f" Only for {_rows([plan.position(line.key, slot).row for slot in needs])}."
        validation = DataValidation(
            allow_blank=True,
            showInputMessage=True,
            promptTitle=_cut(line.label, _LONGEST_TITLE),
            prompt=_cut(hint, _LONGEST_HINT),
        )
        if choices := self._choices(line):
            validation.type, validation.formula1 = "list", choices
        first = -1 if plan.block.shared_title and is_shareable(line) else 0
        validation.add(_cells(plan, line.key, first, plan.slot_count - 1))
        self.book[plan.block.sheet].add_data_validation(validation)

    def _condition_titles(self, need: Need | None) -> list[str]:
        return [self._line(condition).title for condition in need.conditions] if need else []

    def _line(self, condition: Condition) -> Line:
        return next(line for line in self.plans[condition.block.pointer].lines if line.key == condition.key)

    def _choices(self, line: Line) -> str | None:
        if line.refers_to:
            listed = self.plans[line.refers_to]
            return self._name(listed.block.sheet, _cells(listed, "id", 0, listed.slot_count - 1))
        words = ["yes", "no"] if line.holds == "truth" else [printable(shown_word(line, word)) for word in line.words]
        text = ",".join(words)
        if len(text) <= _LONGEST_LIST and not any(sign in word for word in words for sign in ',;"'):
            return f'"{text}"' if words else None
        lists = self.book[_LISTS] if _LISTS in self.book else self.book.create_sheet(_LISTS)
        lists.sheet_state = "hidden"
        column = lists.max_column + 1
        for row, word in enumerate(words, 1):
            looks.write(lists.cell(row, column), word)
        return self._name(_LISTS, f"{Position(1, column)}:{Position(len(words), column)}")

    def _name(self, sheet: str, cells: str) -> str:
        """Only through a name can every spreadsheet's lists and colours look at another sheet."""
        target = f"{quote_sheetname(sheet)}!{absolute_coordinate(cells)}"
        known = {defined.attr_text: name for name, defined in self.book.defined_names.items()}
        name: str = known.get(target, f"choice_{len(known) + 1}")
        self.book.defined_names[name] = DefinedName(name, attr_text=target)
        return name

    def _add_marks(self, plan: BlockPlan, line: Line, needs: dict[int, Need]) -> None:
        needs = {slot: need for slot, need in needs.items() if need.level != "possible"}
        has_shared = bool(plan.block.shared_title) and is_shareable(line)
        shared_is_empty = [f'{_fixed(plan.position(line.key, -1))}=""'] if has_shared else []
        if needs and has_shared and _is_asked_once(plan, line, needs):
            typed = f"COUNTA({absolute_coordinate(_cells(plan, line.key, 0, plan.slot_count - 1))})"
            need = min(needs.values(), key=lambda need: (need.level != "needed", len(need.conditions)))
            self._mark(plan, line, -1, need, [*shared_is_empty, f"{typed}<{len(needs)}"])
            return
        for slot, need in needs.items():
            self._mark(plan, line, slot, need, [f'{plan.position(line.key, slot)}=""', *shared_is_empty])

    def _mark(self, plan: BlockPlan, line: Line, slot: int, need: Need, tests: list[str]) -> None:
        tests = [*tests, *(self._test(plan, slot, condition) for condition in need.conditions)]
        style = DifferentialStyle(fill=looks.NEEDED if need.level == "needed" else looks.RECOMMENDED)
        rule = Rule(type="expression", dxf=style, formula=[f"AND({','.join(tests)})"])
        self.book[plan.block.sheet].conditional_formatting.add(str(plan.position(line.key, slot)), rule)

    def _test(self, plan: BlockPlan, slot: int, condition: Condition) -> str:
        chosen = self.plans[condition.block.pointer]
        if chosen is plan and plan.is_form:
            cells = str(plan.position(condition.key, slot))
        else:
            first = -1 if chosen.block.shared_title else 0
            cells = self._name(chosen.block.sheet, _cells(chosen, condition.key, first, chosen.slot_count - 1))
        line = self._line(condition)
        spellings = dict.fromkeys(each for word in condition.words for each in (shown_word(line, word), word))
        counts = ['COUNTIF({},"{}")'.format(cells, printable(word).replace('"', '""')) for word in spellings]
        test = f"{'+'.join(counts)}>0"
        return f"OR({test},COUNTA({cells})=0)" if condition.is_likely else test


def _is_asked_once(plan: BlockPlan, line: Line, needs: dict[int, Need]) -> bool:
    """In the row for all."""
    is_used = any(line.key in cells for cells in plan.slots)
    # A unit or a trace's name for all rows could contradict the files that need none.
    is_of_some_files = "/" in line.key and not line.is_fact and len(needs) < len(plan.slots)
    return not (is_used or differs_by_scan(line) or is_of_some_files)


def _rows(numbers: list[int]) -> str:
    firsts = [number for number in numbers if number - 1 not in numbers]
    lasts = [number for number in numbers if number + 1 not in numbers]
    spans = [f"{first} to {last}" if last > first else str(first) for first, last in zip(firsts, lasts, strict=True)]
    return f"{'rows' if len(numbers) > 1 else 'row'} {listing(spans)}"


def _cells(plan: BlockPlan, key: str, first: int, last: int) -> str:
    return f"{plan.position(key, first)}:{plan.position(key, last)}"


def _fixed(position: Position) -> str:
    return absolute_coordinate(str(position))


def _cut(text: str, longest: int) -> str:
    text = printable(text)
    return text if len(text) <= longest else f"{text[: longest - 3]}..."
