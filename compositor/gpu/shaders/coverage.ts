// How much of a pixel a quad covers, as compositor/plan/frame-plan.ts defines it.

/** The slopes are how far the source's x and y move in one pixel, which turns distances into pixels. */
export const EDGE_COVERAGE = `
  float edgeCoverage(vec2 point, float w) {
    vec2 slopes = vec2(length(toX.xy - point.x * toW.xy), length(toY.xy - point.y * toW.xy)) / w;
    vec4 distances = vec4(point - area.xy, area.zw - point) / max(slopes.xyxy, vec4(0.000001));
    vec4 hard = vec4(step(area.xy, point), 1.0 - step(area.zw, point));
    vec4 edges = mix(hard, saturate(distances + 0.5), smoothEdges);
    vec2 spans = saturate(edges.xy + edges.zw - 1.0);
    return spans.x * spans.y;
  }`;

/**
 * The rows of the map to the shape's space have its scale in w. `upper` holds the radii of the top left and top right
 * corners, and `lower` those of the bottom right and bottom left. A corner is measured from its ellipse's centre,
 * outwards, and its distance is the first-order one.
 */
export const SHAPE_COVERAGE = `
  float cornerCoverage(vec2 inset, vec2 radii) {
    vec2 outward = radii - inset;
    if (min(outward.x, outward.y) <= 0.0 || min(radii.x, radii.y) <= 0.0) { return 1.0; }
    float reach = length(outward / radii);
    return clamp(0.5 - reach * (reach - 1.0) / length(outward / (radii * radii)), 0.0, 1.0);
  }
  float shapeCoverage(vec3 screen, vec4 rowX, vec4 rowY, vec4 rowW, vec4 box, vec4 upper, vec4 lower) {
    float w = dot(rowW.xyz, screen);
    if (w <= 0.0) { return 0.0; }
    vec2 point = vec2(dot(rowX.xyz, screen), dot(rowY.xyz, screen)) / w;
    vec4 scale = vec4(rowX.w, rowY.w, rowX.w, rowY.w);
    vec4 insets = vec4(point - box.xy, box.zw - point) * scale;
    vec4 edges = saturate(insets + 0.5);
    vec2 spans = saturate(edges.xy + edges.zw - 1.0);
    vec4 top = upper * scale;
    vec4 bottom = lower * scale;
    float topCorners = min(cornerCoverage(insets.xy, top.xy), cornerCoverage(insets.zy, top.zw));
    float bottomCorners = min(cornerCoverage(insets.zw, bottom.xy), cornerCoverage(insets.xw, bottom.zw));
    return min(spans.x * spans.y, min(topCorners, bottomCorners));
  }`;

export const CUT_COVERAGE = `
  float cutCoverage(vec3 screen, vec4 side) {
    return step(0.0, dot(side.xyz, screen));
  }`;
