libbinstep_a_SOURCES += \
	src/session/export.c src/session/export.h src/session/file.c src/session/file.h \
	src/session/history.c src/session/history.h src/session/pins.c src/session/pins.h \
	src/session/recovery.c src/session/recovery.h src/session/reference.c \
	src/session/reference.h src/session/report.c src/session/session.c src/session/session.h \
	src/session/settings.c src/session/settings.h src/session/solution.c \
	src/session/solution.h src/session/study.c src/session/study.h
check_PROGRAMS += \
	tests/test_session
