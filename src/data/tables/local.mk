libbinstep_a_SOURCES += \
	src/data/tables/detect_long.c src/data/tables/detect_long.h \
	src/data/tables/decimal.c src/data/tables/decimal.h \
	src/data/tables/file_names.c src/data/tables/file_names.h src/data/tables/sample_files.c \
	src/data/tables/sample_files.h src/data/tables/folder.c src/data/tables/folder.h \
	src/data/tables/refuse.c src/data/tables/refuse.h src/data/tables/header.c \
	src/data/tables/header.h src/data/tables/keys.c src/data/tables/keys.h \
	src/data/tables/layout.c src/data/tables/layout.h src/data/tables/long.c \
	src/data/tables/long.h src/data/tables/measure.c src/data/tables/measure.h \
	src/data/tables/number.c \
	src/data/tables/number.h src/data/tables/finish.c src/data/tables/finish.h \
	src/data/tables/plan.h src/data/tables/preview.c src/data/tables/preview.h \
	src/data/tables/reader.c src/data/tables/reader.h \
	src/data/tables/roles.c src/data/tables/roles.h \
	src/data/tables/shape.c src/data/tables/shape.h src/data/tables/sheet.c \
	src/data/tables/sheet.h src/data/tables/side_table.c src/data/tables/side_table.h \
	src/data/tables/store.c \
	src/data/tables/store.h \
	src/data/tables/rows.c src/data/tables/rows.h src/data/tables/transposed.c \
	src/data/tables/transposed.h src/data/tables/values.c src/data/tables/values.h \
	src/data/tables/wide.c src/data/tables/wide.h src/data/tables/xlsx.c \
	src/data/tables/xlsx.h
check_PROGRAMS += \
	tests/test_columns tests/test_folders tests/test_foreign_tables tests/test_long_tables \
	tests/test_table_limits tests/test_tables

if HAVE_ARCHIVE
check_PROGRAMS += tests/test_packed
endif
