import sys
from pathlib import Path

# The benchmarks write their downloads with the code that writes the sample's.
sys.path.append(str(Path(__file__).resolve().parents[1] / "scripts"))
