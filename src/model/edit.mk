libbinstep_a_SOURCES += \
	src/model/edit.c src/model/edit.h src/model/edit_kind.h src/model/regulation.c \
	src/model/regulation.h src/model/rewrite.c src/model/rewrite.h
