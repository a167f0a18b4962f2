project('words', 'c')
foreach name : ['puts', 'no_such']
  meson.get_compiler('c').has_function(name)
endforeach
executable('words', 'main.c', link_with: static_library('parts', 'scan.c', 'table.c'))
