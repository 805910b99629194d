# Each folder sees only the headers of those before it, so the build enforces the layering.
subdir('theory')
subdir('position')
subdir('notation')
subdir('figure')
subdir('model')
subdir('cli')
subdir('app')
