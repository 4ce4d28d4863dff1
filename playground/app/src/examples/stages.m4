ifdef(`STAGE', `', `define(`STAGE', `local')')

# PICK(in production, in preview, locally)
define(`PICK', `ifelse(
  STAGE, `production', `$1',
  STAGE, `preview', `$2',
  STAGE, `local', `$3',
  `m4_error(`there is no stage named 'STAGE)')')

define(`REPLICAS', PICK(12, 2, 1))
