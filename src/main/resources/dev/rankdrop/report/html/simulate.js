// Draws each run with uPlot, and a dashed line at each of its critical points.
"use strict";
{
  const HEIGHT = 320;
  const data = JSON.parse(document.getElementById("data").textContent);
  const number = (value) => (value == null ? "" : String(Number(value.toPrecision(6))));
  const value = (chart, v) => number(v);
  const values = (chart, ticks) => ticks.map((tick) => String(Number(tick.toPrecision(12))));

  function drawCritical(chart, points) {
    const { ctx, bbox } = chart;
    ctx.save();
    ctx.setLineDash([6 * devicePixelRatio, 4 * devicePixelRatio]);
    ctx.lineWidth = devicePixelRatio;
    for (const point of points) {
      const x = chart.valToPos(point.time, "x", true);
      if (x < bbox.left - 1 || x > bbox.left + bbox.width + 1) continue;
      ctx.strokeStyle = ctx.fillStyle = point.colour;
      ctx.beginPath();
      ctx.moveTo(x, bbox.top);
      ctx.lineTo(x, bbox.top + bbox.height);
      ctx.stroke();
      ctx.textAlign = x > bbox.left + bbox.width / 2 ? "right" : "left";
      ctx.textBaseline = "top";
      ctx.fillText(` ${point.label} `, x, bbox.top);
    }
    ctx.restore();
  }

  function draw(place, run) {
    // uPlot wants ascending times, and a run may go backwards.
    const ascending = (column) => (run.times[0] > run.times.at(-1) ? [...column].reverse() : column);
    const size = () => ({ width: place.clientWidth, height: HEIGHT });
    const options = {
      ...size(),
      pxAlign: false,
      scales: { x: { time: false } },
      axes: [{ label: data.time, values }, { size: 76, values }],
      series: [
        { label: data.time, value },
        ...data.names.map((label, i) => ({ label, value, stroke: data.colours[i], width: 2 })),
      ],
      hooks: { draw: [(chart) => drawCritical(chart, run.critical)] },
    };
    const chart = new uPlot(options, [run.times, ...run.values].map(ascending), place);
    addEventListener("resize", () => chart.setSize(size()));
  }

  document.querySelectorAll(".chart").forEach((place, i) => draw(place, data.runs[i]));
}
