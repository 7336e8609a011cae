"""The benchmarks. `python run.py bench --help` lists them."""
