import numpy as np
from hypothesis import given
from hypothesis import strategies as st

from verifier.audit.thinning import highest_of_columns


@given(st.integers(0, 19_400))
def test_thinning_keeps_every_peak(index):
    frequencies, levels = np.linspace(30, 1000, 19_401), np.sin(np.arange(19_401.0))
    levels[index] = 9
    kept = highest_of_columns(frequencies, levels, 700)
    assert len(kept) < 800 and index in kept
