"""Small xlsx and ods files, written as raw XML so that a test decides every detail."""

import io
import zipfile
from xml.sax.saxutils import escape


class Raw(str):
    """A cell's XML, to be written as it is. In xlsx, {at} stands for its address."""


def zipped(parts):
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, text in parts.items():
            archive.writestr(zipfile.ZipInfo(name), text, zipfile.ZIP_DEFLATED, 1)
    return buffer.getvalue()


def styled(number, style):
    """An xlsx number in the format `formats[style - 1]`."""
    return Raw(f'<c r="{{at}}" s="{style}"><v>{number!r}</v></c>')


def xlsx_parts(sheets, formats=(), hidden=(), inline=False, date1904=False):
    """`sheets` maps names to rows. `formats` are codes, or the numbers of built-in ones."""
    strings = {}

    def cell(value, at):
        if isinstance(value, Raw):
            return value.format(at=at)
        if not isinstance(value, str):
            return "" if value is None else f'<c r="{at}"><v>{value!r}</v></c>'
        if inline:
            return f'<c r="{at}" t="inlineStr"><is><t>{escape(value)}</t></is></c>'
        return f'<c r="{at}" t="s"><v>{strings.setdefault(value, len(strings))}</v></c>'

    parts, listed, links = {}, "", ""
    for n, (name, rows) in enumerate(sheets.items()):
        body = "".join(
            f'<row r="{r}">{"".join(cell(x, f"{chr(65 + c)}{r}") for c, x in enumerate(row))}</row>'
            for r, row in enumerate(rows, 1)
        )
        parts[f"xl/worksheets/s{n}.xml"] = f"<worksheet><sheetData>{body}</sheetData></worksheet>"
        state = "hidden" if name in hidden else "visible"
        listed += f'<sheet name="{name}" state="{state}" r:id="r{n}"/>'
        links += f'<Relationship Id="r{n}" Type="x/worksheet" Target="worksheets/s{n}.xml"/>'
    for kind in ("styles", "sharedStrings"):
        links += f'<Relationship Id="{kind}" Type="x/{kind}" Target="/xl/{kind}.xml"/>'
    ids = [x if isinstance(x, int) else 164 + n for n, x in enumerate(formats)]
    own = "".join(
        f'<numFmt numFmtId="{n}" formatCode="{escape(x, {chr(34): "&quot;"})}"/>'
        for n, x in zip(ids, formats)
        if n != x
    )
    styles = "".join(f'<xf numFmtId="{n}"/>' for n in [0, *ids])
    shared = "".join(f"<si><t>{escape(text)}</t></si>" for text in strings)
    return {
        **parts,
        "xl/workbook.xml": f'<workbook xmlns:r="r"><workbookPr date1904="{date1904:d}"/>'
        f"<sheets>{listed}</sheets></workbook>",
        "xl/_rels/workbook.xml.rels": f"<Relationships>{links}</Relationships>",
        "xl/sharedStrings.xml": f"<sst>{shared}</sst>",
        "xl/styles.xml": f"<styleSheet><numFmts>{own}</numFmts><cellStyleXfs><xf numFmtId='14'/>"
        f"</cellStyleXfs><cellXfs>{styles}</cellXfs></styleSheet>",
    }


def xlsx(rows, **details):
    return zipped(xlsx_parts(rows if isinstance(rows, dict) else {"Hoja1": rows}, **details))


def ods_cell(attributes="", shown=""):
    return Raw(f"<table:table-cell {attributes}><text:p>{shown}</text:p></table:table-cell>")


def ods_parts(rows):
    """A row may be Raw too. Rows and the sheet end in the long empty runs that LibreOffice writes."""

    def cell(value):
        if isinstance(value, Raw):
            return value
        if isinstance(value, (int, float)):
            return ods_cell(f'office:value-type="float" office:value="{value!r}"', f"{value:.1f}")
        return ods_cell(shown=escape(value or ""))

    rest = '<table:table-cell table:number-columns-repeated="16000"/></table:table-row>'
    body = "".join(
        row if isinstance(row, Raw) else f"<table:table-row>{''.join(map(cell, row))}{rest}"
        for row in rows
    )
    return {
        "content.xml": '<office:document-content xmlns:office="o" xmlns:table="t" xmlns:text="x">'
        f'<table:table table:name="Hoja1">{body}'
        f'<table:table-row table:number-rows-repeated="1048000">{rest}'
        "</table:table></office:document-content>"
    }


def ods(rows):
    return zipped(ods_parts(rows))
