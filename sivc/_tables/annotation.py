"""In a matrix with a column for each sample: the columns that describe the features instead."""

import re
from collections.abc import Collection

import numpy as np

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
_FILE_ENDING = re.compile(
    r"([._](Aligned|sortedByCoord|out|sorted|dedup|markdup))*"
    r"\.(bam|sam|cram|cel|raw|mzml|wiff)(\.gz)?$",
    re.IGNORECASE,
)
# MaxQuant, FragPipe and GenomeStudio give each sample several columns. The first found is used.
_QUANTITIES = [
    re.compile(pattern)
    for pattern in (
        *(r"LFQ[ .]intensity[ .](.+)", r"Intensity[ .](.+)"),
        *(r"(.+)[ .]MaxLFQ[ .]Intensity", r"(.+)[ .]Intensity"),
        *(r"(.+)\.AVG_Beta", r"(.+)\.AVG_Signal"),
    )
]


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


def sample_spellings(names: list[str]) -> list[list[str]]:
    """The header as it stands, and without what programs add to the samples' ids."""
    spellings = [names]
    if {"(C)M", "COUNTED"} <= set(names):  # PLINK's .traw writes the family's id first.
        spellings.append([_without_family(name) for name in names])
    # featureCounts and its kin name a sample by the path of its file.
    paths = [_FILE_ENDING.subn("", name) for name in names]
    if any(found for _, found in paths):
        spellings.append([re.split(r"[/\\]", path)[-1] for path, _ in paths])
    for quantity in _QUANTITIES:
        matches = [quantity.fullmatch(name) for name in names]
        if sum(map(bool, matches)) > 1:
            # The other columns hold further quantities of the same samples, or annotation.
            spellings.append([match[1] if match else "" for match in matches])
            break
    return spellings


def _without_family(name: str) -> str:
    half = len(name) // 2
    return name[:half] if name[:half] == name[half + 1 :] else name.split("_", 1)[-1]


def _plain(name: str) -> str:
    return re.sub(r"[\W_]", "", name.casefold())


def _describes(plain: str) -> bool:
    return any(pattern.fullmatch(plain) for pattern in (_CHROMOSOME, _POSITION, _DESCRIPTION))


def _is_annotation_name(name: str) -> bool:
    plain = _plain(name)
    # A1 and R2 are also the names of wells and of replicates; as alleles they hold text.
    if re.fullmatch(r"[ar]\d", plain):
        return False
    return _describes(plain) or bool(_FEATURE_NAME.fullmatch(plain))


def _mostly_differ(cells: list[str]) -> bool:
    return 2 * len(set(cells)) > len(cells)
