// Drawings of 100 by 100 pixels that use all of a 2D context. Each runs unchanged here and in a browser, so it may
// use only its arguments: the context, and a kit with `Path2D`, an image of stripes and a maker of further contexts.

export const SKETCHES = {
  rectangles(c) {
    c.fillStyle = "teal";
    c.fillRect(60, 60, -50, -50);
    c.clearRect(20, 20, 15.5, 15);
    c.globalAlpha = 0.5;
    c.lineWidth = 6;
    c.strokeRect(40, 40, 50, 45);
    c.strokeRect(5, 94, 60, 0);
  },
  arcs(c) {
    c.moveTo(30, 30);
    c.arc(30, 30, 25, 0.5, -0.5);
    c.moveTo(95, 30);
    c.arc(75, 30, 20, 0, 2 * Math.PI, true);
    c.fill();
    c.beginPath();
    c.ellipse(30, 78, 25, 10, 0.5, 1, 2, true);
    c.arcTo(95, 55, 90, 95, 15);
    c.arcTo(90, 95, 50, 90, 12);
    c.lineWidth = 3;
    c.stroke();
  },
  "rounded rectangles"(c) {
    c.roundRect(5, 5, 90, 40, [20, { x: 30, y: 10 }, 0]);
    c.roundRect(95, 95, -60, -40, [100, 20]);
    c.fill();
  },
  "curves and dashes"(c) {
    Object.assign(c, { lineWidth: 5, lineCap: "round", lineJoin: "bevel", lineDashOffset: 4 });
    c.setLineDash([14, 9, 1]);
    c.bezierCurveTo(10, 10, 120, 10, 80, 60);
    c.quadraticCurveTo(50, 120, 10, 60);
    c.closePath();
    c.stroke();
  },
  "a path across transforms"(c) {
    c.translate(50, 50);
    for (let i = 0; i < 5; i++) {
      c.rotate((4 * Math.PI) / 5);
      c.lineTo(0, -42);
    }
    c.closePath();
    c.fillStyle = "gold";
    c.fill("evenodd");
    c.setTransform(4, 0, 0, 2, 0, 0);
    c.stroke();
  },
  Path2D(c, { Path2D }) {
    const heart = new Path2D("M10 20a10 10 0 0 1 20 0a10 10 0 0 1 20 0q0 15-20 30q-20-15-20-30z");
    const both = new Path2D(heart);
    both.addPath(heart, { a: 1.2, d: 1, e: 35, f: 42 });
    c.fillStyle = "crimson";
    c.fill(both);
  },
  gradients(c) {
    const gradients = [
      c.createLinearGradient(0, 0, 100, 30),
      c.createRadialGradient(20, 50, 2, 40, 50, 40),
      c.createConicGradient(1, 50, 83),
    ];
    for (const [i, gradient] of gradients.entries()) {
      gradient.addColorStop(1, "blue");
      gradient.addColorStop(0, "red");
      gradient.addColorStop(0.5, "rgb(0 255 0 / 0.3)");
      c.fillStyle = gradient;
      c.fillRect(0, i * 33, 100, 33);
    }
  },
  patterns(c, { stripes }) {
    c.fillStyle = c.createPattern(stripes, "repeat-x");
    c.fillRect(0, 0, 100, 50);
    c.strokeStyle = c.createPattern(stripes, "");
    c.strokeStyle.setTransform({ a: 0.8, b: 0.6, c: -0.6, d: 0.8 });
    c.lineWidth = 20;
    c.strokeRect(15, 60, 70, 25);
  },
  images(c, { stripes, make }) {
    c.drawImage(stripes, 2, 2);
    c.drawImage(stripes, 40, 2, 55, 40);
    c.drawImage(stripes, -8, 8, 20, 16, 0, 50, 48, 48);
    const other = make(4, 4);
    other.fillRect(1, 1, 2, 3);
    c.imageSmoothingEnabled = false;
    c.drawImage(other.canvas, 55, 55, 40, 40);
  },
  clips(c) {
    c.save();
    c.arc(50, 50, 40, 0, 7);
    c.clip();
    c.fillRect(0, 0, 50, 100);
    c.beginPath();
    c.rect(30, 30, 70, 30);
    c.clip();
    c.fillStyle = "orange";
    c.fillRect(0, 0, 100, 100);
    c.restore();
    c.fillRect(80, 80, 20, 20);
  },
  shadows(c) {
    Object.assign(c, { shadowColor: "rgb(0 0 200 / 0.8)", shadowBlur: 10, shadowOffsetX: 6, shadowOffsetY: 8 });
    c.scale(2, 2);
    c.fillStyle = "rgb(255 0 0 / 0.6)";
    c.fillRect(5, 5, 20, 15);
    Object.assign(c, { shadowBlur: 0, shadowOffsetX: 200 });
    c.fillRect(-70, 30, 15, 10);
  },
  filters(c, { stripes }) {
    c.filter = "blur(3px) hue-rotate(90deg)";
    c.drawImage(stripes, 10, 10);
    c.filter = "drop-shadow(4px 5px 2px red) opacity(70%)";
    c.fillRect(50, 50, 30, 30);
  },
  compositing(c) {
    const operations = [
      "source-in",
      "destination-atop",
      "copy",
      "xor",
      "lighter",
      "multiply",
      "hue",
      "destination-out",
      "source-atop",
    ];
    for (const [i, operation] of operations.entries()) {
      c.save();
      c.translate((i % 3) * 33, Math.floor(i / 3) * 33);
      c.beginPath();
      c.rect(0, 0, 33, 33);
      c.clip();
      c.fillStyle = "#28c";
      c.fillRect(2, 2, 20, 20);
      Object.assign(c, { globalCompositeOperation: operation, globalAlpha: 0.8, fillStyle: "#e52" });
      c.fillRect(10, 10, 20, 20);
      c.restore();
    }
  },
  text(c) {
    c.font = "bold 18px Arial";
    for (const [i, baseline] of ["top", "hanging", "middle", "alphabetic", "bottom"].entries()) {
      c.textBaseline = baseline;
      c.fillText("Hg", i * 19, 22, 18);
    }
    Object.assign(c, { font: "italic 14px 'Times New Roman'", textAlign: "center", letterSpacing: "2px" });
    c.fillText("Platform 7", 50, 60);
    Object.assign(c, { font: "32px Arial", textAlign: "end", letterSpacing: "0px" });
    c.strokeText("14:05", 95, 99);
  },
  pixels(c) {
    c.fillStyle = "rgb(200 40 0 / 0.5)";
    c.fillRect(0, 0, 30, 30);
    const data = c.getImageData(-10, -10, 50, 50);
    c.fillRect(40, 40, 60, 60);
    c.putImageData(data, 45, 45, 0, 20, 35, 30);
    c.drawImage(c.canvas, 50, 0, 50, 50);
  },
};
