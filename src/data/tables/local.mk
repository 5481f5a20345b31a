libbinstep_a_SOURCES += \
	src/data/tables/decimal.c src/data/tables/decimal.h src/data/tables/envelope.c \
	src/data/tables/envelope.h src/data/tables/header.c src/data/tables/heading.c \
	src/data/tables/heading.h src/data/tables/layout.h src/data/tables/number.c \
	src/data/tables/number.h src/data/tables/preview.c src/data/tables/preview.h \
	src/data/tables/record.c src/data/tables/record.h src/data/tables/roles.c \
	src/data/tables/sheet.c src/data/tables/sheet.h src/data/tables/table.c \
	src/data/tables/table.h src/data/tables/xlsx.c src/data/tables/xlsx.h
check_PROGRAMS += \
	tests/test_tables tests/test_table_limits

if HAVE_ARCHIVE
check_PROGRAMS += tests/test_packed
endif
