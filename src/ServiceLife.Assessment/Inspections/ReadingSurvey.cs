using MathNet.Numerics.LinearAlgebra;

namespace ServiceLife.Assessment;

/// <summary>
/// Readings of one quantity. Those at its floor, such as bars with no loss, say only that they are no higher.
/// </summary>
internal sealed class ReadingSurvey : Survey
{
    /// <summary>Fewer corroding places than this cannot show what a loss depends on.</summary>
    private const int LeastCorroding = 100;

    private const int LossGroups = 4;

    private readonly double[] readings;
    private readonly double[] aboveFloor;

    public ReadingSurvey(Inspection[] inspections)
        : base(inspections)
    {
        readings = [.. inspections.SelectMany(inspection => inspection.Readings ?? []).Order()];
        aboveFloor = [.. readings.Where(reading => reading > Quantity.Floor)];
    }

    private int AtFloor => readings.Length - aboveFloor.Length;

    public override Contribution Linearise(SimulatedPlaces places)
    {
        Objection =
            $"the model cannot give a mean of {readings.Average():G3}; check the unit, or widen the scatter of its inputs";
        if (Quantity.Onset is { } onset && OfLoss(onset, places) is { } ofLoss)
        {
            return ofLoss;
        }

        if (LinearScore.Of(Quantity, Age, places) is not { } scale)
        {
            return (_, _) => { };
        }

        Objection = aboveFloor.Length == 0 || scale.Spans(aboveFloor[aboveFloor.Length / 2]) ? null : Objection;
        ScoresTerm[] scores = aboveFloor.Length > 0 ? [ScoresTerm.Of([scale], [aboveFloor], readings.Length)] : [];
        SideTerm[] sides =
            AtFloor > 0
                ?
                [
                    new(
                        scale.Slopes,
                        scale.Intercept - scale.ScoreAmong(Quantity.Floor, readings.Length),
                        scale.RemainderVariance,
                        Above: 0,
                        Below: AtFloor
                    ),
                ]
                : [];
        return (likelihood, _) =>
        {
            likelihood.Scores.AddRange(scores);
            likelihood.Sides.AddRange(sides);
        };
    }

    /// <summary>
    /// A loss says two things: that corrosion has begun, and how far it has got. Null if the first is no news.
    /// </summary>
    private Contribution? OfLoss(Observable onset, SimulatedPlaces places)
    {
        double[][] read = places.Read([Quantity, onset], Age, places.All);
        int[] corroding = [.. Enumerable.Range(0, places.All.Length).Where(place => read[0][place] > Quantity.Floor)];
        if (
            (corroding.Length == places.All.Length && AtFloor == 0)
            || LinearScore.Of(onset, Age, places) is not { } begun
        )
        {
            return null;
        }

        LinearScore? loss =
            corroding.Length < LeastCorroding || aboveFloor.Length == 0
                ? null
                : LinearScore.Fitted(
                    [.. corroding.Select(place => places.All[place])],
                    [.. corroding.Select(place => read[0][place])],
                    places.AxesOf(Quantity.Inputs)
                );
        if (loss is null)
        {
            // The onset alone moves the next round's places to where steel corrodes.
            Objection = aboveFloor.Length == 0 ? null : Objection;
            return (likelihood, _) => likelihood.Sides.Add(SideTerm.Of(begun, 0, aboveFloor.Length, AtFloor));
        }

        Objection = loss.Spans(aboveFloor[aboveFloor.Length / 2]) ? null : Objection;
        ScoresTerm scores = ScoresTerm.Of([loss], [aboveFloor], readings.Length);
        (double Score, int Count)[] groups =
        [
            .. aboveFloor
                .Chunk(((aboveFloor.Length - 1) / LossGroups) + 1)
                .Select(group => (group.Average(loss.ScoreOf), group.Length)),
        ];
        return (likelihood, within) =>
        {
            likelihood.Scores.Add(scores);
            likelihood.Sides.AddRange(AtFloor > 0 ? [SideTerm.Of(begun, 0, above: 0, below: AtFloor)] : []);
            likelihood.Sides.AddRange(
                groups.Select(group => BegunGivenLoss(begun, loss, group.Score, group.Count, within))
            );
        };
    }

    /// <summary>The onset's score at places whose loss is known, by the regression of one on the other.</summary>
    private static SideTerm BegunGivenLoss(
        LinearScore begun,
        LinearScore loss,
        double score,
        int count,
        Vector<double> within
    )
    {
        Vector<double> weighted = loss.Slopes.PointwiseMultiply(within);
        double slope = begun.Slopes * weighted / ((loss.Slopes * weighted) + loss.RemainderVariance);
        return new(
            begun.Slopes - (slope * loss.Slopes),
            begun.Intercept - begun.ScoreOf(0) + (slope * (score - loss.Intercept)),
            begun.RemainderVariance + (slope * slope * loss.RemainderVariance),
            Above: count,
            Below: 0
        );
    }
}
