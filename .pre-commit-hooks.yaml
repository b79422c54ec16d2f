- id: casegate
  name: casegate
  description: Blocks commits whose includes or paths would fail on Linux or a case-sensitive Perforce server
  entry: casegate hook pre-commit
  language: node
  # It reads the whole staged change itself, deletions included.
  pass_filenames: false
  always_run: true
