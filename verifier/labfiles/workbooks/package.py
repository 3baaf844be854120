"""The ZIP package of an XLSX or XLSB workbook."""

import posixpath
from xml.etree.ElementTree import Element
from zipfile import ZipFile

from defusedxml.ElementTree import fromstring


def read_part(archive: ZipFile, name: str) -> bytes:
    """Names of parts are the same in any case."""
    names = {each.lower().replace("\\", "/"): each for each in archive.namelist()}
    return archive.read(names[name.lower()])


def elements(content: bytes, name: str) -> list[Element]:
    """In any namespace, since the strict form of XLSX has its own."""
    root: Element = fromstring(content)
    return root.findall(f".//{{*}}{name}")


def related_parts(archive: ZipFile, part: str) -> dict[str, str]:
    """The parts that this one refers to, by their id."""
    folder, name = posixpath.split(part)
    relations = elements(read_part(archive, posixpath.join(folder, "_rels", f"{name}.rels")), "Relationship")
    targets = {relation.attrib["Id"]: relation.attrib["Target"] for relation in relations}
    return {key: posixpath.normpath(posixpath.join(folder, target)).lstrip("/") for key, target in targets.items()}


def main_part(archive: ZipFile) -> str:
    for relation in elements(read_part(archive, "_rels/.rels"), "Relationship"):
        if relation.attrib["Type"].endswith("/officeDocument"):
            return relation.attrib["Target"].lstrip("/")
    raise ValueError("it names no workbook")
