libbinstep_a_SOURCES += \
	src/draw/picture/detour.c \
	src/draw/picture/drawing.c src/draw/picture/drawing.h \
	src/draw/picture/layers.c src/draw/picture/layers.h \
	src/draw/picture/graph_layout.c src/draw/picture/graph_layout.h src/draw/picture/lettering.c \
	src/draw/picture/lettering.h src/draw/picture/positions.c src/draw/picture/ranking.c \
	src/draw/picture/routes.c src/draw/picture/seriation.c src/draw/picture/seriation.h \
	src/draw/picture/spacing.c src/draw/picture/spacing.h src/draw/picture/crossing_reduction.c
check_PROGRAMS += \
	tests/test_layout tests/test_seriation tests/test_svg

# The writers that draw with them.
libbinstep_a_SOURCES += \
	src/export/svg.c src/export/svg_caption.c src/export/svg_caption.h src/export/svg_cohort.c \
	src/export/svg_cohort.h src/export/svg_graph.c src/export/svg_graph.h \
	src/export/svg_heatmap.c src/export/svg_heatmap.h src/export/svg_node.c \
	src/export/svg_node.h src/export/svg_sheet.c src/export/svg_sheet.h
libbinstep_a_SOURCES += \
	src/export/html.c src/export/html_digest.c src/export/html_digest.h
pagedir = $(pkgdatadir)/page
dist_page_DATA = \
	data/page/page.css data/page/page.html data/page/page.js data/page/quiz.js \
	data/page/replay.js data/page/worksheet.js
