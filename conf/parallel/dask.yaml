# The Dask scheduler at parallel.address. With no address, a cluster of n_jobs workers starts here.
backend: dask
address: null
