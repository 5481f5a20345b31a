libbinstep_a_SOURCES += \
	src/export/dot.c src/export/export.c src/export/export.h src/export/looks.c \
	src/export/looks.h src/export/maboss.c src/export/remarks.c src/export/remarks.h \
	src/export/report.c src/export/sbml.c src/export/tables.c src/export/writer.h \
	src/export/writers.c src/export/writers.h
