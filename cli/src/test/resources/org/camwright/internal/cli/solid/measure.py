"""Run by freecadcmd: measures every STEP file under the current folder, in millimetres, into measured.json."""
import glob
import itertools
import json

import FreeCAD
import Import
import Part


def xyz(vector):
    return [vector.x, vector.y, vector.z]


def of_solid(label, shape):
    box = shape.BoundBox
    splines = [edge for edge in shape.Edges if isinstance(edge.Curve, Part.BSplineCurve)]
    return {
        "label": label,
        "solids": len(shape.Solids),
        "valid": shape.isValid(),
        "tolerance": shape.getTolerance(1),
        "volume": shape.Volume,
        "back": box.ZMin,
        "front": box.ZMax,
        "faces": [type(face.Surface).__name__ for face in shape.Faces],
        "vertices": [xyz(vertex.Point) for vertex in shape.Vertexes],
        "centres": [xyz(edge.Curve.Center) for edge in shape.Edges if isinstance(edge.Curve, Part.Circle)],
        "splines": [xyz(point) for edge in splines for point in edge.discretize(100)],
        "centroid": xyz(shape.Solids[0].CenterOfMass),
    }


def of_file(path):
    document = FreeCAD.newDocument()
    # Without its window, FreeCAD 0.20 crashes when it merges an assembly, even one of its own.
    Import.insert(path, document.Name, merge=False)
    parts = [(found.Label, found.Shape) for found in document.findObjects("Part::Feature")]
    level = [
        (a, b) for (_, a), (_, b) in itertools.combinations(parts, 2)
        if a.BoundBox.ZMin < b.BoundBox.ZMax and b.BoundBox.ZMin < a.BoundBox.ZMax
    ]
    measured = {
        "parts": [of_solid(label, shape) for label, shape in parts],
        "overlaps": [a.common(b).Volume for a, b in level],
        "gaps": [a.distToShape(b)[0] for a, b in level],
    }
    FreeCAD.closeDocument(document.Name)
    return measured


results = {path: of_file(path) for path in sorted(glob.glob("**/*.step", recursive=True))}
with open("measured.json", "w") as out:
    json.dump(results, out)
