"""OpenTURNS and NumPy on the first limit state of scenarios/formulas/tee-flexure.yaml, on one thread."""
import json
import math
import timeit

import numpy
import openturns

NORMALS = {
    "MD": (214, 21.4), "fcu": (58.23, 5.82), "c1": (0.706, 0.057), "fpu": (1934, 48.4),
    "Ap": (708, 9.21), "d": (531, 4.4), "b": (1504, 6.4), "eM": (1.02, 0.162),
}
LIVE_MEAN, LIVE_SD = 134.6, 33.7
MARGIN = "eM * fpu * Ap * (d - 0.5 * fpu * Ap / (c1 * fcu * b)) * 1e-6 - MD - ML"


def best_seconds(work, calls):
    """The quickest of several rounds."""
    return min(timeit.repeat(work, number=calls, repeat=7)) / calls


class OpenTurns:
    def __init__(self):
        openturns.TBB.Disable()
        openturns.Log.Show(openturns.Log.NONE)
        live = openturns.GumbelMuSigma(LIVE_MEAN, LIVE_SD).getDistribution()
        self.inputs = openturns.ComposedDistribution([live] + [openturns.Normal(*moments) for moments in NORMALS.values()])
        self.margin = openturns.SymbolicFunction(["ML", *NORMALS], [MARGIN])
        in_standard_space = openturns.ComposedFunction(self.margin, self.inputs.getInverseIsoProbabilisticTransformation())
        self.prepared = openturns.AbdoRackwitz(openturns.NearestPointProblem(in_standard_space, 0))
        self.prepared.setStartingPoint(openturns.Point(self.inputs.getDimension()))

    def beta(self):
        """The bare search, without the set-up of its FORM class."""
        fresh = openturns.OptimizationAlgorithm(self.prepared)
        fresh.run()
        return fresh.getResult().getOptimalPoint().norm()

    def pf(self, samples):
        return (numpy.asarray(self.margin(self.inputs.getSample(samples))) <= 0).mean()


def numpy_pf(generator, samples):
    spread = LIVE_SD * math.sqrt(6) / math.pi
    x = {name: generator.standard_normal(samples) * sd + mean for name, (mean, sd) in NORMALS.items()}
    action = x["MD"] + generator.gumbel(LIVE_MEAN - numpy.euler_gamma * spread, spread, samples)
    pull = x["fpu"] * x["Ap"]
    return (x["eM"] * pull * (x["d"] - 0.5 * pull / (x["c1"] * x["fcu"] * x["b"])) * 1e-6 <= action).mean()


def search():
    """Beta, and the seconds for one search."""
    peer = OpenTurns()
    return peer.beta(), best_seconds(peer.beta, 100)


def sampling():
    """NumPy's Pf, and the samples a second of the faster peer at its better block size."""
    peer, generator = OpenTurns(), numpy.random.default_rng(7)
    samplers = (peer.pf, lambda samples: numpy_pf(generator, samples))
    rate = max(size / best_seconds(lambda: sampler(size), 200_000 // size) for sampler in samplers for size in (10_000, 100_000))
    return numpy_pf(generator, 2_000_000), rate


if __name__ == "__main__":
    print(json.dumps(dict(zip(("margin", "beta", "search_seconds", "pf", "samples_per_second"), (MARGIN, *search(), *sampling())))))
