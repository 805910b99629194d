cli = executable('clockwise-cli',
  files(
    'cw-command-census.c',
    'cw-command-export.c',
    'cw-command-forms.c',
    'cw-command-hetyei.c',
    'cw-command-value.c',
    'cw-command-working.c',
    'cw-command.c',
    'main.c',
  ),
  dependencies: [model_dep, json_dep],
  install: true,
)
