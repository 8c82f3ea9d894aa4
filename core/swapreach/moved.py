"""The one table of moved modules. Importing this module makes each old path another name of the new one."""

# ruff: noqa: E501 (a row of the table is one line)

import sys
from collections.abc import Callable, Sequence
from importlib import import_module
from importlib.machinery import ModuleSpec, SourceFileLoader
from importlib.util import find_spec
from types import ModuleType

MOVED = {
    "swapreach.api.refusals": "swapreach.api.answers",
    "swapreach.api.targets": "swapreach.api.questions",
    "swapreach.certificates.formula": "swapreach.certificates.format1.formula",
    "swapreach.certificates.rup": "swapreach.certificates.format1.rup",
    "swapreach.cli.targets": "swapreach.cli.asking",
    "swapreach.cli.telling": "swapreach.cli.subject",
    "swapreach.formats.certificate_json": "swapreach.formats.json.certificate",
    "swapreach.formats.common.options": "swapreach.formats.options",
    "swapreach.formats.decoding": "swapreach.formats.storage.decoding",
    "swapreach.formats.delimited": "swapreach.formats.sheets.delimited",
    "swapreach.formats.dimacs": "swapreach.formats.text.dimacs",
    "swapreach.formats.draft": "swapreach.formats.common.draft",
    "swapreach.formats.examples": "swapreach.formats.storage.examples",
    "swapreach.formats.files": "swapreach.formats.storage.files",
    "swapreach.formats.headings": "swapreach.formats.sheets.headings",
    "swapreach.formats.json_text": "swapreach.formats.json.parsing",
    "swapreach.formats.market_json": "swapreach.formats.json.market",
    "swapreach.formats.networks.rows.blocks": "swapreach.formats.networks.rows.headed",
    "swapreach.formats.networks.rows.layout": "swapreach.formats.networks.rows.table",
    "swapreach.formats.networks.rows.marks": "swapreach.formats.networks.marks",
    "swapreach.formats.notation": "swapreach.formats.text.notation",
    "swapreach.formats.preflib_market": "swapreach.formats.preflib.market",
    "swapreach.formats.reading": "swapreach.formats.common.reading",
    "swapreach.formats.sheets.calamine_program": "swapreach.formats.sheets.calamine",
    "swapreach.formats.sheets.friends": "swapreach.formats.networks.friends",
    "swapreach.formats.sheets.market": "swapreach.formats.tables",
    "swapreach.formats.spelling": "swapreach.formats.common.spelling",
    "swapreach.formats.spreadsheet_text": "swapreach.formats.sheets.safe_csv",
    "swapreach.formats.table_layout": "swapreach.formats.sheets.by_index",
    "swapreach.formats.ties": "swapreach.formats.common.ties",
    "swapreach.formats.wants_file": "swapreach.formats.wants.lines",
    "swapreach.formats.workbook": "swapreach.formats.sheets.workbook",
    "swapreach.solvers.directions": "swapreach.solvers.line.directions",
    "swapreach.solvers.disjoint": "swapreach.solvers.closure.disjoint",
    "swapreach.solvers.forward": "swapreach.solvers.closure.forward",
    "swapreach.solvers.goals.targets": "swapreach.solvers.choice",
    "swapreach.solvers.implications": "swapreach.solvers.line.implications",
    "swapreach.solvers.nearness": "swapreach.solvers.closure.nearness",
    "swapreach.solvers.partners": "swapreach.solvers.closure.partners",
    "swapreach.solvers.plan.annealing": "swapreach.solvers.local.annealing",
    "swapreach.solvers.plan.history": "swapreach.solvers.local.history",
    "swapreach.solvers.row": "swapreach.solvers.line.row",
    "swapreach.solvers.sat.apart": "swapreach.apart.hosted",
    "swapreach.solvers.sat.pairs": "swapreach.solvers.closure.pairs",
    "swapreach.solvers.sat.stages": "swapreach.solvers.goals.stages",
    "swapreach.solvers.waiting": "swapreach.apart.waiting",
    "swapreach.views.answer_text": "swapreach.views.text.answers",
    "swapreach.views.claims": "swapreach.views.text.claims",
    "swapreach.views.drawing": "swapreach.views.pictures.drawing",
    "swapreach.views.explain": "swapreach.views.text.explain",
    "swapreach.views.focus": "swapreach.views.pictures.focus",
    "swapreach.views.goals.plan_text": "swapreach.views.text.plans",
    "swapreach.views.goals.rounds": "swapreach.views.rounds",
    "swapreach.views.goals.stories": "swapreach.views.story",
    "swapreach.views.goals.target_reasons": "swapreach.views.text.reasons",
    "swapreach.views.goals.target_text": "swapreach.views.text.answers",
    "swapreach.views.goals.verdicts": "swapreach.views.text.verdicts",
    "swapreach.views.obstacles": "swapreach.views.text.obstacles",
    "swapreach.views.reasons": "swapreach.views.text.reasons",
    "swapreach_proofs.agreement": "swapreach_proofs.claims.agreement",
    "swapreach_proofs.checking": "swapreach_proofs.claims.checking",
    "swapreach_proofs.claim": "swapreach_proofs.claims.claim",
    "swapreach_proofs.claims.algorithm_auto": "swapreach_proofs.claims.own.algorithm_auto",
    "swapreach_proofs.claims.algorithm_cycle": "swapreach_proofs.claims.own.algorithm_cycle",
    "swapreach_proofs.claims.algorithm_exhaustive": "swapreach_proofs.claims.own.algorithm_exhaustive",
    "swapreach_proofs.claims.algorithm_path": "swapreach_proofs.claims.own.algorithm_path",
    "swapreach_proofs.claims.algorithm_sat": "swapreach_proofs.claims.own.algorithm_sat",
    "swapreach_proofs.claims.algorithm_short_lists": "swapreach_proofs.claims.own.algorithm_short_lists",
    "swapreach_proofs.claims.algorithm_star": "swapreach_proofs.claims.own.algorithm_star",
    "swapreach_proofs.claims.algorithm_table": "swapreach_proofs.claims.own.algorithm_table",
    "swapreach_proofs.claims.between_z_and_x": "swapreach_proofs.claims.section_3.between_z_and_x",
    "swapreach_proofs.claims.beyond_x": "swapreach_proofs.claims.section_3.beyond_x",
    "swapreach_proofs.claims.claim_1": "swapreach_proofs.claims.section_4.claim_1",
    "swapreach_proofs.claims.compatible_selections": "swapreach_proofs.claims.section_3.compatible_selections",
    "swapreach_proofs.claims.crossing_pairs": "swapreach_proofs.claims.section_3.crossing_pairs",
    "swapreach_proofs.claims.degree_five": "swapreach_proofs.claims.section_4.degree_five",
    "swapreach_proofs.claims.edge_once": "swapreach_proofs.claims.section_1.edge_once",
    "swapreach_proofs.claims.lemma_10": "swapreach_proofs.claims.section_3.lemma_10",
    "swapreach_proofs.claims.lemma_1_i": "swapreach_proofs.claims.section_2.lemma_1_i",
    "swapreach_proofs.claims.lemma_1_ii": "swapreach_proofs.claims.section_2.lemma_1_ii",
    "swapreach_proofs.claims.lemma_1_iii": "swapreach_proofs.claims.section_2.lemma_1_iii",
    "swapreach_proofs.claims.lemma_1_iv": "swapreach_proofs.claims.section_2.lemma_1_iv",
    "swapreach_proofs.claims.lemma_1_v": "swapreach_proofs.claims.section_2.lemma_1_v",
    "swapreach_proofs.claims.lemma_1_vi": "swapreach_proofs.claims.section_2.lemma_1_vi",
    "swapreach_proofs.claims.lemma_2": "swapreach_proofs.claims.section_3.lemma_2",
    "swapreach_proofs.claims.lemma_5": "swapreach_proofs.claims.section_3.lemma_5",
    "swapreach_proofs.claims.lemma_6": "swapreach_proofs.claims.section_3.lemma_6",
    "swapreach_proofs.claims.lemma_8": "swapreach_proofs.claims.section_3.lemma_8",
    "swapreach_proofs.claims.lemma_9": "swapreach_proofs.claims.section_3.lemma_9",
    "swapreach_proofs.claims.maximum_degree_two": "swapreach_proofs.claims.section_6.maximum_degree_two",
    "swapreach_proofs.claims.movers_keep_order": "swapreach_proofs.claims.section_3.movers_keep_order",
    "swapreach_proofs.claims.one_of_each_type": "swapreach_proofs.claims.section_3.one_of_each_type",
    "swapreach_proofs.claims.partial_order": "swapreach_proofs.claims.section_1.partial_order",
    "swapreach_proofs.claims.proposition_1": "swapreach_proofs.claims.section_1.proposition_1",
    "swapreach_proofs.claims.relevant_edges": "swapreach_proofs.claims.section_4.relevant_edges",
    "swapreach_proofs.claims.theorem_1": "swapreach_proofs.claims.section_2.theorem_1",
    "swapreach_proofs.claims.theorem_1_degrees": "swapreach_proofs.claims.section_2.theorem_1_degrees",
    "swapreach_proofs.claims.theorem_1_routes": "swapreach_proofs.claims.section_2.theorem_1_routes",
    "swapreach_proofs.claims.theorem_2": "swapreach_proofs.claims.section_3.theorem_2",
    "swapreach_proofs.claims.theorem_3": "swapreach_proofs.claims.section_4.theorem_3",
    "swapreach_proofs.claims.theorem_4": "swapreach_proofs.claims.section_5.theorem_4",
    "swapreach_proofs.claims.theorem_4_network": "swapreach_proofs.claims.section_5.theorem_4_network",
    "swapreach_proofs.claims.type_0_rule": "swapreach_proofs.claims.section_3.type_0_rule",
    "swapreach_proofs.claims.worked_examples": "swapreach_proofs.claims.section_1.worked_examples",
    "swapreach_proofs.claims.x_on_top": "swapreach_proofs.claims.section_3.x_on_top",
    "swapreach_proofs.formula_strategies": "swapreach_proofs.strategies.formulas",
    "swapreach_proofs.hunting": "swapreach_proofs.hunts.hunting",
    "swapreach_proofs.machine": "swapreach_proofs.hunts.machine",
    "swapreach_proofs.outcome": "swapreach_proofs.claims.outcome",
    "swapreach_proofs.path_setting": "swapreach_proofs.claims.section_3.path_setting",
    "swapreach_proofs.planted_strategies": "swapreach_proofs.strategies.planted",
    "swapreach_proofs.reduced": "swapreach_proofs.claims.reduced",
    "swapreach_proofs.registry": "swapreach_proofs.claims.registry",
    "swapreach_proofs.routes": "swapreach_proofs.claims.section_2.routes",
    "swapreach_proofs.sequences": "swapreach_proofs.claims.sequences",
    "swapreach_proofs.shrinking": "swapreach_proofs.hunts.shrinking",
}

# Packages whose modules have all moved.
_EMPTIED = ("swapreach.views.goals",)
_OLD_PATHS = {*MOVED, *_EMPTIED}
_LEFT_PACKAGES = {old.rpartition(".")[0] for old in _OLD_PATHS}


class _Alias(SourceFileLoader):
    """Hands out the module at the new path. `python -m` runs its source, as with any loader of files."""

    def exec_module(self, module: ModuleType) -> None:
        sys.modules[self.name] = import_module(MOVED[self.name])


class _Finder:
    def find_spec(
        self, name: str, path: Sequence[str] | None, target: ModuleType | None = None
    ) -> ModuleSpec | None:
        # Every package that is in use passes here, for a module of its own.
        _keep_old_attributes(name.rpartition(".")[0])
        if name in _EMPTIED:
            return ModuleSpec(name, None, is_package=True)
        new = find_spec(MOVED[name]) if name in MOVED else None
        if new is None or new.origin is None:
            return None
        return ModuleSpec(name, _Alias(name, new.origin), origin=new.origin)


def old_attributes(package: str) -> Callable[[str], ModuleType]:
    """A `__getattr__` for a package, so that `package.old` works without an import of its own."""

    def attribute(name: str) -> ModuleType:
        if (old := f"{package}.{name}") not in _OLD_PATHS:
            raise AttributeError(f"module {package!r} has no attribute {name!r}")
        module = import_module(old)
        _keep_old_attributes(old)
        return module

    return attribute


def _keep_old_attributes(package: str) -> None:
    if package in _LEFT_PACKAGES and package in sys.modules:
        vars(sys.modules[package]).setdefault("__getattr__", old_attributes(package))


sys.meta_path.insert(0, _Finder())
