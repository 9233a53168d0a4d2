import type { ReactElement } from "react";
import type { ThemeSettings } from "@/lib/theme/document";

const [PRIMARY, GROUND, SECOND, THIRD, SOFT] = [
  "var(--brand-primary)",
  "var(--ground)",
  "var(--second)",
  "var(--third)",
  "var(--soft)",
];

/**
 * The shapes behind each hero's emblem. They are markup, so that a page carries only its own, and
 * hero-styles.css gives their colours.
 */
export const SCENES: Partial<Record<ThemeSettings["layout"]["hero"], ReactElement>> = {
  tiles: (
    <svg viewBox="0 0 400 300">
      <path fill={SOFT} d="M0 94A94 94 0 0 1 94 0v94zM306 206h94a94 94 0 0 1-94 94z" />
      <path fill={GROUND} d="M103 94a97 94 0 0 1 194 0h-45a52 50 0 0 0-104 0z" />
      <path fill={SOFT} d="M157 94a43 41 0 0 1 86 0z" />
      <path fill={SECOND} d="M306 94V47a47 47 0 0 1 47-47h47v47a47 47 0 0 1-47 47z" />
      <path fill={THIRD} d="M0 103h94a47 47 0 0 1-94 0zM0 150h94a47 47 0 0 1-94 0z" />
      <path fill={GROUND} d="M0 206h94v94A94 94 0 0 1 0 206z" />
      <circle fill="none" stroke={PRIMARY} strokeWidth="22" cx="353" cy="150" r="36" />
    </svg>
  ),
  glow: (
    <svg viewBox="0 0 400 300" fill="none" stroke="#fff">
      <path
        strokeOpacity=".09"
        d="M50-200v700M125-200v700M200-200v700M275-200v700M350-200v700M425-200v700M10 0h600M10 75h600M10 150h600M10 225h600M10 300h600"
      />
      <path stroke="var(--brand-primary-300)" d="M50 40v35h75M350 260v-35h-75M275 40v35h110" />
      <path
        stroke="var(--brand-primary-200)"
        strokeWidth="6"
        strokeLinecap="round"
        d="M50 40h0M125 75h0M350 260h0M275 225h0M275 40h0M385 75h0"
      />
    </svg>
  ),
  ribbon: (
    <svg viewBox="0 0 200 300" preserveAspectRatio="none">
      <path fill={SECOND} d="M0 0h200v300l-100-44L0 300z" />
      <path fill={GROUND} d="M0 0h200v288l-100-44L0 288z" />
      <path
        fill="none"
        stroke="var(--trim)"
        strokeOpacity=".5"
        vectorEffect="non-scaling-stroke"
        d="M9 0v273l91-40 91 40V0"
      />
    </svg>
  ),
  bubbles: (
    <svg viewBox="0 0 400 300">
      <g fill="var(--on-ground)" fillOpacity=".12">
        <circle cx="215" cy="150" r="165" />
        <circle cx="490" cy="290" r="130" />
      </g>
      <circle fill={SECOND} cx="345" cy="50" r="82" />
      <circle fill={THIRD} cx="88" cy="238" r="46" />
      <circle fill="var(--trim)" cx="78" cy="48" r="13" />
      <circle fill="none" stroke="var(--trim)" strokeWidth="7" cx="352" cy="256" r="19" />
    </svg>
  ),
  hills: (
    <svg viewBox="0 0 1000 200" preserveAspectRatio="none">
      <path fill={SOFT} d="M0 110C160 50 300 130 480 95S800-30 1000 30v170H0z" />
      <path fill={SECOND} d="M0 170C200 190 380 150 560 105s300-15 440 15v80H0z" />
      <path fill={GROUND} d="M0 125C180 85 330 130 520 160s340 10 480-15v55H0z" />
    </svg>
  ),
};
