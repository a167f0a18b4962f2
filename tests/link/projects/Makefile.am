lib_LTLIBRARIES = libparts.la
libparts_la_SOURCES = scan.c table.c
bin_PROGRAMS = words
words_SOURCES = main.c
words_LDADD = libparts.la
