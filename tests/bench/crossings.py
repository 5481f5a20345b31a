#!/usr/bin/env python3
"""Usage: crossings.py MODEL...

Counts the crossings in binstep's picture of each model, and in Graphviz's of the same graph. Both
are read from their SVG, and a crossing is a point where the curves of two edges meet.
"""
import os
import re
import subprocess
import sys
import tempfile
import xml.etree.ElementTree as ElementTree

PIECES = 17  # odd, since curves often cross at their middles
DOT_SECONDS = 60
SVG = "{http://www.w3.org/2000/svg}"


def polyline(path):
    points = []
    for command, arguments in re.findall("([MLC])([^MLC]*)", path):
        numbers = [float(number) for number in re.findall(r"-?[\d.]+", arguments)]
        given = [complex(x, y) for x, y in zip(numbers[::2], numbers[1::2])]
        if command != "C":
            points += given
            continue
        for b, c, d in zip(given[::3], given[1::3], given[2::3]):
            a = points[-1]
            for t in (piece / PIECES for piece in range(1, PIECES + 1)):
                points.append((1 - t) ** 3 * a + 3 * (1 - t) * t * ((1 - t) * b + t * c) + t**3 * d)
    return points


def straddles(a, b, c, d):
    def is_left(point):
        return ((b - a).conjugate() * (point - a)).imag > 0

    return is_left(c) != is_left(d)


def crossings(svg):
    pieces = []
    for edge, group in enumerate(ElementTree.fromstring(svg).iterfind(f".//{SVG}g[@class='edge']")):
        points = polyline(group.find(f"{SVG}path").get("d"))
        for a, b in zip(points, points[1:]):
            pieces.append((min(a.imag, b.imag), max(a.imag, b.imag), edge, a, b))
    count, reaching = 0, []
    for piece in sorted(pieces, key=lambda piece: piece[0]):
        top, _, edge, a, b = piece
        reaching = [other for other in reaching if other[1] > top]
        count += sum(other != edge and straddles(a, b, c, d) and straddles(c, d, a, b)
                     for _, _, other, c, d in reaching)
        reaching.append(piece)
    return count


def binstep(*arguments):
    command = [os.environ.get("BINSTEP", "binstep"), *arguments, "-q"]
    return subprocess.run(command, capture_output=True, check=True, encoding="utf-8").stdout


def compare(model):
    edges = [line.split("\t") for line in binstep("edges", model).splitlines()[1:]]
    with tempfile.NamedTemporaryFile("w", encoding="utf-8") as table:
        table.writelines(f"{node}\t1\n" for node in ["node", *{edge[1] for edge in edges}])
        table.flush()
        run = ["run", model, table.name, "--sample", "1", "--format"]
        ours, graph = binstep(*run, "svg"), binstep(*run, "dot")
    try:
        theirs = crossings(subprocess.run(["dot", "-Tsvg"], input=graph, capture_output=True,
                                          check=True, encoding="utf-8", timeout=DOT_SECONDS).stdout)
    except subprocess.TimeoutExpired:
        theirs = "NA"
    print(os.path.basename(model), len(edges), crossings(ours), theirs, sep="\t", flush=True)


print("model\tedges\tbinstep\tdot")
for name in sys.argv[1:]:
    compare(name)
