"""Audits a DXF file with ezdxf, and prints what it holds as JSON."""
import json
import sys

import ezdxf
from ezdxf import recover

document, auditor = recover.readfile(sys.argv[1])
ezdxf.readfile(sys.argv[1])
entities = []
for entity in document.modelspace():
    kind = entity.dxftype()
    parts = list(entity.virtual_entities()) if "POLYLINE" in kind else [entity] if kind == "CIRCLE" else []
    arcs = [part for part in parts if part.dxftype() != "LINE"]
    entities.append({
        "type": kind,
        "layer": entity.dxf.layer,
        "closed": bool(getattr(entity, "is_closed", False) or getattr(entity, "closed", False)),
        "line_ends": [[part.dxf.end.x, part.dxf.end.y] for part in parts if part.dxftype() == "LINE"],
        "radii": [arc.dxf.radius for arc in arcs],
        "points": [[point.x, point.y] for arc in arcs for point in arc.flattening(0.0002)],
    })
print(json.dumps({
    "version": document.dxfversion,
    "faults": [entry.message for entry in auditor.errors + auditor.fixes],
    "units": [document.header.get("$INSUNITS"), document.header.get("$MEASUREMENT")],
    "entities": entities,
}))
