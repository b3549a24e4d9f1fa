# parallel.jobs Slurm jobs, each one Dask worker.
backend: slurm
jobs: 10
# Arguments of dask_jobqueue.SLURMCluster, such as queue, account and job_script_prologue.
cluster:
  cores: 1
  processes: 1
  memory: 4GB
  walltime: "02:00:00"
