//! Where charts put their marks.

use ninefold_report::Quantity;
use ninefold_report::chart::{Axis, Bar, Bars, Plot, Series};

fn linear() -> Axis {
    Axis::linear("x", Quantity::Number)
}

fn log() -> Axis {
    Axis::log("y", Quantity::Seconds)
}

/// The start and the length of each bar.
fn bars(mut chart: Bars, values: &[f64]) -> Vec<[f64; 2]> {
    for &value in values {
        chart.bar(Bar::new("bar", value));
    }
    let numbers = |rect: &str| {
        let parts: Vec<&str> = rect.split('"').collect();
        [parts[1], parts[5]].map(|number| number.parse().unwrap())
    };
    chart.draw().to_svg().split("<rect x=").skip(1).map(numbers).collect()
}

#[test]
fn a_bar_on_a_linear_axis_is_as_long_as_its_value() {
    let bars = bars(Bars::new("", linear()), &[10.0, 40.0]);
    assert!(bars[0][1] > 50.0 && (bars[1][1] - 4.0 * bars[0][1]).abs() < 0.5, "{bars:?}");
}

#[test]
fn inverse_ratios_grow_equally_far_from_one_in_opposite_directions() {
    let bars = bars(Bars::new("", log()).with_origin(1.0), &[0.2, 5.0]);
    let [[start, length], [origin, other_length]] = bars[..] else { panic!() };
    assert!(length > 50.0 && (length - other_length).abs() < 0.2);
    assert!((start + length - origin).abs() < 0.2);
}

#[test]
fn a_log_axis_is_labelled_in_round_units() {
    let mut plot = Plot::new("", linear(), log());
    let svg = plot.series(Series::line("", [(0.0, 3e-5), (1.0, 0.2)])).draw().to_svg();
    for tick in ["10 µs", "100 µs", "1 ms", "10 ms", "100 ms", "1 s", "0.2"] {
        assert!(svg.contains(&format!(">{tick}<")), "{tick} in {svg}");
    }
}

#[test]
fn values_that_an_axis_cannot_hold_leave_every_coordinate_finite() {
    let odd = [0.0, -1.0, f64::NAN, f64::INFINITY, f64::MAX, f64::MIN, f64::MIN_POSITIVE];
    for values in odd.chunks(1).chain([&odd[..], &[]]) {
        let mut plot = Plot::new("", linear(), log());
        plot.series(Series::steps("", values.iter().map(|&value| (value, value))));
        let svg = plot.draw().to_svg();
        assert!(!svg.contains("NaN") && !svg.contains("inf"), "{values:?}: {svg}");
    }
}

#[test]
fn a_chart_of_many_points_stays_small_and_keeps_its_outlier() {
    let cloud = |outlier| {
        let height = move |x: u32| if x == 54_321 { outlier } else { f64::from(x * 7919 % 1009) };
        (0..100_000).map(move |x| (f64::from(x), height(x)))
    };
    for series in [Series::line, Series::dots] {
        let draw = |outlier| {
            let mut plot = Plot::new("", linear(), linear().including(2000.0));
            plot.series(series("", cloud(outlier))).draw().to_svg()
        };
        assert!(draw(1900.0).len() < 150_000);
        assert_ne!(draw(1900.0), draw(1800.0));
    }
}
