"""In a matrix with a column for each sample: the columns that describe the features instead."""

import re
from collections.abc import Collection, Sequence

import numpy as np

from sivc._messages import quoted
from sivc._tables.cells import is_gap
from sivc._tables.keys import holds_row_numbers, loose_key
from sivc._tables.sheet import Sheet

# The patterns are matched against a name in lower case, without spaces or punctuation.
_FEATURE_NAME = re.compile(
    r"(gene|hugo|hgnc|entrez|entrezgene|ensembl|ensemblgene|ncbigene|locus|probe|probeset|protein"
    r"|transcript|feature|phenotype|variant|marker|snp|peak|mirna|cpg|target|tracking|entitystable)"
    r"(ids?|names?|symbols?)?|id|idref|rsid|rs|pid|gid|ilmnid|names?|symbol|compositeelementref"
)
_CHROMOSOME = re.compile(r"chr|chrom|chromosome|chromosomename|seqnames?|contig")
_POSITION = re.compile(r"(chrom|tx|gene|loc|cpg)?(start|beg)(position|pos|bp)?|pos|position|bp")
_DESCRIPTION = re.compile(
    r"(chrom|tx|gene|loc|cpg)?(end|stop)(position|pos|bp)?|(gene|effective|exon)?length|width"
    r"|strand|score|cm|mapinfo|genomiccoordinate|tss|gc|gccontent|cytoband|(gene)?(bio)?type"
    r"|ref|alt|counted|a[012]|alleles?[ab012]?|qual|filter|info|format|maf|af|eaf|rsq|r2|callrate"
    r"|description|gweight|gorder|basemean|log2foldchange|logfc|logcpm|aveexpr|lfcse|stat"
    r"|pvalue|padj|adjpval|fdr|qvalue|.*detectionpval(ue)?\d*|peptides|uniquepeptides"
)
# A column with such a name flags rows, and one that gives their type may call them controls.
_FLAG = re.compile(
    r"(is|potential|[pe]g|egis)?(reverse|decoy|contaminant)|onlyidentifiedbysite|iscontrol|controltype"
)
_RAISED = re.compile(r"\+|x|y(es)?|true|-?1|pos|neg", re.IGNORECASE)
_TYPE = re.compile(r"(assay|probe|probeset|feature|target|code|analyte)?(type|class|category)")
_CONTROL = re.compile(
    r"((neg|pos|ext|int|inc|amp|det|hyb)[a-z]*[ _]?)?(control|ctrl)s?([ _-].*)?"
    r"|positive\d?|negative|spike.?in|decoy|contaminant",
    re.IGNORECASE,
)


def label_column(sheet: Sheet) -> int:
    """The column that names the features: the first text that does not just describe them."""
    plain = [_plain(name) for name in sheet.names[:200]]
    text = sheet.mostly_text()
    texts = [at for at, name in enumerate(plain) if text[at] and not _describes(name)]
    for at in texts[:20]:
        if _FEATURE_NAME.fullmatch(plain[at]) or _mostly_differ(sheet.column(at)):
            return at
    numbered = [at for at, name in enumerate(plain) if _FEATURE_NAME.fullmatch(name)]
    return [*numbered, *texts, int(np.argmax(text))][0]


def feature_names(sheet: Sheet, label: int) -> list[str]:
    """The features' names. One that has none takes its other id, or else its position."""
    plain = [_plain(name) for name in sheet.names[:30]]

    def columns(pattern: re.Pattern[str]) -> list[list[str]]:
        return [sheet.column(at) for at, name in enumerate(plain) if pattern.fullmatch(name)]

    names = sheet.column(label)
    if _describes(_plain(sheet.names[label])) and columns(_CHROMOSOME) and columns(_POSITION):
        names = [""] * len(names)
    # One NA may be a gene's name, but several are genes without one.
    blanks = {"", ".", *(["NA"] if names.count("NA") > 1 else [])}
    if blanks.isdisjoint(names):
        return names
    others = columns(_FEATURE_NAME)
    for chromosome, start in zip(columns(_CHROMOSOME), columns(_POSITION), strict=False):
        others.append([f"{one}:{other}" for one, other in zip(chromosome, start, strict=True)])
    return [
        next((other[row] for other in others if not is_gap(other[row])), "")
        if name in blanks
        else name
        for row, name in enumerate(names)
    ]


def annotation_columns(sheet: Sheet, label: int, samples: Collection[str]) -> list[int]:
    """The columns, besides the label, that are no samples. `samples` are ids known to be some."""
    text = sheet.mostly_text()
    among_numbers = text.mean() < 0.5
    return [
        at
        for at, name in enumerate(sheet.names)
        if at != label
        and loose_key(name) not in samples
        and (
            (text[at] and among_numbers)
            or (at < 2 and holds_row_numbers(name, sheet.numbers[:, at]))
            or _is_annotation_name(name)
        )
    ]


def marked_rows(sheet: Sheet) -> dict[int, str]:
    """The rows that the file itself marks as no features, each with its mark."""
    marks: dict[int, str] = {}
    for at, name in enumerate(sheet.names):
        plain = _plain(name)
        if pattern := _RAISED if _FLAG.fullmatch(plain) else _TYPE.fullmatch(plain) and _CONTROL:
            cells = sheet.column(at)
            raised = set(filter(pattern.fullmatch, set(cells)))
            mark = f"marked in the column {quoted(name)}"
            own = {row: mark for row, cell in enumerate(cells) if cell in raised}
            # What most rows have is no exception: positive and negative may be a polarity.
            marks = own | marks if 2 * len(own) <= len(cells) else marks
    return marks


def counted_alleles(sheet: Sheet) -> Sequence[tuple[str, ...]]:
    """Each row's counted allele and its other one, if the sheet names them."""
    names = [name.upper() for name in sheet.names[:30]]
    for pair in (("COUNTED", "ALT"), ("ALT", "REF")):
        if set(pair) <= set(names):
            columns = (map(str.upper, sheet.column(names.index(name))) for name in pair)
            return list(zip(*columns, strict=True))
    return sheet.alleles


def sample_spellings(names: list[str]) -> list[list[str]]:
    """The header as it stands, and without the family's id that PLINK's .traw writes first."""
    is_traw = {"(C)M", "COUNTED"} <= set(names)
    return [names, [_without_family(name) for name in names]] if is_traw else [names]


def _without_family(name: str) -> str:
    half = len(name) // 2
    return name[:half] if name[:half] == name[half + 1 :] else name.split("_", 1)[-1]


def _plain(name: str) -> str:
    return re.sub(r"[\W_]", "", name.casefold())


def _describes(plain: str) -> bool:
    return any(own.fullmatch(plain) for own in (_CHROMOSOME, _POSITION, _DESCRIPTION, _TYPE))


def _is_annotation_name(name: str) -> bool:
    plain = _plain(name)
    # A1 and R2 are also the names of wells and of replicates; as alleles they hold text.
    if re.fullmatch(r"[ar]\d", plain):
        return False
    return _describes(plain) or bool(_FEATURE_NAME.fullmatch(plain) or _FLAG.fullmatch(plain))


def _mostly_differ(cells: list[str]) -> bool:
    return 2 * len(set(cells)) > len(cells)
