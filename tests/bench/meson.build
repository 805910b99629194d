benchmark('values', executable('bench-values', 'bench-values.c', 'baseline.c', dependencies: support_dep),
  env: {'LC_ALL': 'C.UTF-8'}, timeout: 1800,
)
benchmark('language', executable('bench-language', 'bench-language.c', dependencies: support_dep),
  env: {'LC_ALL': 'C.UTF-8'}, timeout: 1800,
)
benchmark('sums', executable('bench-sums', 'bench-sums.c', 'baseline.c', dependencies: support_dep),
  env: {'LC_ALL': 'C.UTF-8'}, timeout: 1800,
)
benchmark('graphs', executable('bench-graphs', 'bench-graphs.c', dependencies: support_dep),
  env: {'LC_ALL': 'C.UTF-8'}, timeout: 1800,
)
bench_window =   executable('bench-window', 'bench-window.c', dependencies: driver_dep)
benchmark('window', in_display, args: bench_window.full_path(),
  env: {'LC_ALL': 'C.UTF-8'}, depends: [bench_window, schemas], timeout: 1800,
)
