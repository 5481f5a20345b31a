libbinstep_a_SOURCES += \
	src/export/convert.c src/export/convert.c src/export/convert.h src/export/convert.h \
	src/export/dot.c src/export/export.c src/export/export.h src/export/html.c \
	src/export/html_digest.c src/export/html_digest.h \
	src/export/lesson.c src/export/looks.c src/export/looks.h \
	src/export/maboss.c src/export/report.c \
	src/export/sbml.c src/export/svg.c src/export/svg_caption.c src/export/svg_caption.h \
	src/export/svg_cohort.c src/export/svg_cohort.h src/export/svg_graph.c \
	src/export/svg_graph.h src/export/svg_heatmap.c src/export/svg_heatmap.h \
	src/export/svg_node.c src/export/svg_node.h src/export/svg_sheet.c \
	src/export/svg_sheet.h src/export/tables.c src/export/writer.h src/export/writers.c \
	src/export/writers.h
