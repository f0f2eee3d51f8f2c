using ServiceLife.Concrete;

namespace ServiceLife.Reporting;

/// <summary>
/// The models behind a run, each with its source and range. docs/models.md and docs/methods.md give them in full.
/// </summary>
internal static class ModelNotes
{
    public static IEnumerable<(string Subject, string Note)> Of(IEnumerable<CaseDefinition> cases) =>
        cases
            .SelectMany(item =>
                (
                    item.Beam?.Beam.Definition is not { } beam ? []
                    : beam.IsMember ? OfIngress(beam).Append(OfMember)
                    : OfBeam(beam, item.Problem)
                ).Concat(OfAnalysis(item))
            )
            .Distinct();

    private static (string, string) OfMember =>
        (
            "Member",
            "Places under one flat face, with no corners, cracks or strength. The default rates of corrosion are seen at second hand or unchecked."
        );

    private static IEnumerable<(string, string)> OfIngress(BeamDefinition beam) =>
        beam.Exposure.All.Select(zone =>
            zone.Ingress switch
            {
                Carbonation => (
                    "Carbonation",
                    "fib Bulletin 34, for uncracked concrete. It overstates carbonation in air drier than about 40 %."
                ),
                Life365Ingress => (
                    "Chlorides",
                    "Life-365, for thick uncracked concrete, as far as the start of corrosion."
                ),
                _ => ("Chlorides", "fib Bulletin 34, for uncracked concrete. The surface content belongs to its site."),
            }
        );

    private static IEnumerable<(string, string)> OfBeam(BeamDefinition beam, ReliabilityProblem problem)
    {
        yield return (
            "Sections",
            "Plane sections, perfect bond, bilinear steel, and the parabola–rectangle law of EN 1992-1-1:2004, "
                + "for f_ck from 12 to 90 MPa. "
                + "No partial factors. The scatter of corroded steel is fitted to tests."
        );
        string creep = beam.Concrete.CreepModel switch
        {
            CreepModel.Eurocode2 => "EN 1992-1-1 Annex B",
            CreepModel.Aci209 => "ACI 209R-92",
            _ => "fib Model Code 2010",
        };
        yield return (
            "Creep and shrinkage",
            $"{creep}, for humidity from 40 to 100 % and stress up to 0.45 f_ck(t0) (range unchecked)."
        );
        if (beam.Layers.Any(layer => layer.Prestress is not null))
        {
            yield return (
                "Prestress loss",
                "Stepped through time with all bonded steel; relaxation and friction by EN 1992-1-1. The section "
                    + "is taken as uncracked."
            );
        }

        foreach ((string, string) note in OfIngress(beam))
        {
            yield return note;
        }

        yield return (
            "Corrosion",
            (
                beam.Layers.Any(layer => layer.Pitting is not null)
                    ? "Pits by Val and Melchers, and Stewart. "
                    : "Even loss of radius. "
            )
                + "Steel loses area and ductility. The default rates are from Model Code 2020 at second hand, "
                + "or from unchecked tables,"
                + " and published ones differ "
                + "several-fold."
        );
        foreach (ShearLimitState state in problem.LimitStates.OfType<ShearLimitState>())
        {
            yield return state switch
            {
                GeneralShear => (
                    "Shear",
                    "AASHTO LRFD's general procedure, under the loads that cause failure, from 0.9 heights "
                        + "off a support."
                ),
                Anchorage => (
                    "Anchorage",
                    "The tie of AASHTO LRFD, 5.7.3.5, with the code's lengths of transfer and development. "
                        + "Corrosion takes steel, but not bond."
                ),
                InterfaceShear => ("Interface shear", "Cohesion and friction by AASHTO LRFD, 5.7.4."),
                _ => (
                    "Shear",
                    "EN 1992-1-1, 6.2, with vertical links, from 0.9 heights off a support. Arching is left out."
                ),
            };
        }

        if (beam.Deck is not null)
        {
            yield return (
                "Deck",
                "Unpropped. The beam alone carries what comes before it has hardened, and both concretes then "
                    + "creep and shrink."
            );
        }

        if (beam.Traffic is not null)
        {
            yield return (
                "Traffic",
                "Elastic envelopes on one girder, with no help from its neighbours at failure. The statistics "
                    + "are unchecked, and real sites differ widely."
            );
        }

        if (problem.LimitStates.Any(state => state is Deflection or ServiceMoment))
        {
            yield return (
                "Service",
                "EN 1992-1-1, section 7, unless the inputs name another model. A limit fails the first time that "
                    + "it is passed."
            );
        }

        yield return (
            "Not modelled",
            "Loss of bond, spalling of the section, faster ingress at cracks, bearings, torsion, "
                + "buckling, fire, frost, "
                + "chemical attack and human error."
        );
    }

    private static IEnumerable<(string, string)> OfAnalysis(CaseDefinition item)
    {
        yield return (
            "Probability",
            item.Options.Method switch
            {
                Method.Auto or Method.Importance =>
                    "FORM finds the design points; sampling about them gives Pf and its error.",
                Method.MonteCarlo => "Crude Monte Carlo.",
                Method.Subset => "Subset simulation, with its error from independent runs.",
                Method.Fosm => "Mean over standard deviation of the margin. It is blind to tails and to late ageing.",
                _ => "An approximation of the failure surface at its design points, with no check by sampling.",
            }
        );
        if (item.Age > 0)
        {
            yield return (
                "Survival",
                "Where a failure would have been noticed, only the years ahead count. The loads are taken to "
                    + "have acted since it was built."
            );
        }

        if (item.Inspections.Count > 0)
        {
            yield return (
                "Inspections",
                "Bayesian updating from all the readings at once, with the structure's means and its local "
                    + "scatter as unknowns."
            );
        }

        if (
            item.ReplacedAt is not null
            || (item.Beam is { } beam && beam.Beam.Definition.Exposure.Repairs != Repairs.None)
        )
        {
            yield return (
                "Repairs",
                "The models of patches, coatings, cathodic protection, new cover, added steel and replacement are assumed, and not checked "
                    + "against tests."
            );
        }

        if (item.Costs is { } costs)
        {
            yield return (
                "Cost",
                costs.Renewal is null
                    ? "Construction, upkeep and expected damage, up to the horizon."
                    : "Rackwitz's renewal model."
            );
        }
    }
}
