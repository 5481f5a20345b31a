libbinstep_a_SOURCES += \
	src/base/bounds.h src/base/cells.c src/base/cells.h src/base/checksum.c src/base/checksum.h \
	src/base/decode.c src/base/decode.h src/base/error.c src/base/error.h \
	src/base/header_line.c src/base/header_line.h src/base/heading.c src/base/heading.h \
	src/base/index.c src/base/index.h src/base/input.c src/base/input.h src/base/memory.c \
	src/base/memory.h src/base/option.c src/base/option.h src/base/output.c src/base/output.h \
	src/base/packing.c src/base/packing.h src/base/path.c src/base/path.h src/base/progress.c \
	src/base/progress.h src/base/resource.c src/base/resource.h src/base/similar.c \
	src/base/similar.h src/base/source.c src/base/source.h src/base/stream.h src/base/task.c \
	src/base/task.h src/base/text.c src/base/text.h src/base/threads.c src/base/threads.h \
	src/base/unpack.h src/base/utf8.c src/base/utf8.h src/base/words.c src/base/words.h \
	src/base/worker.c src/base/worker.h src/base/xml.c src/base/xml.h
check_PROGRAMS += \
	tests/test_base tests/test_input tests/test_paths tests/test_task

if HAVE_ARCHIVE
libbinstep_a_SOURCES += src/base/stream.c src/base/unpack.c
check_PROGRAMS += tests/test_damage
else
libbinstep_a_SOURCES += src/base/unpack_absent.c
endif
