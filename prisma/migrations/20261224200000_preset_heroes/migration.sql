-- Gives each shipped preset a hero of its own, unless an admin has changed its style. Themes and
-- their versions hold copies, so no portal changes.
UPDATE "Preset" AS preset
SET document = preset.document || jsonb_build_object(
  'layout', coalesce(preset.document -> 'layout', '{}') || jsonb_build_object('hero', shipped.hero)
)
FROM (VALUES
  ('default', 'tiles', '{
    "formatVersion": 1
  }'),
  ('modern', 'glow', '{
    "formatVersion": 1,
    "seeds": {"primary": "#4f46e5", "accent": "#22d3ee"},
    "typography": {"heading": "Space Grotesk", "body": "DM Sans", "mono": "JetBrains Mono"},
    "shape": {"radius": {"sm": 6, "md": 10, "lg": 18, "xl": 28}, "pattern": "grid"},
    "layout": {"header": "transparent", "footer": "columns", "width": "wide"}
  }'),
  ('classic', 'ribbon', '{
    "formatVersion": 1,
    "seeds": {"primary": "#1e3a5f", "secondary": "#8c2f39", "accent": "#d4a017"},
    "typography": {"heading": "Source Serif 4", "body": "Source Sans 3", "baseSize": 17},
    "shape": {"radius": {"sm": 2, "md": 3, "lg": 4, "xl": 6, "full": 6}, "density": "compact"},
    "layout": {"items": "list", "header": "static", "menu": "underline", "sidebar": "left", "card": "classic", "footer": "columns"}
  }'),
  ('minimal', 'headline', '{
    "formatVersion": 1,
    "seeds": {"primary": "#111111", "neutralTint": "none"},
    "typography": {"heading": "Work Sans", "body": "Work Sans"},
    "shape": {"radius": {"sm": 0, "md": 0, "lg": 0, "xl": 0, "full": 0}, "density": "spacious", "shadow": "none"},
    "layout": {"header": "static", "menu": "plain", "card": "minimal", "width": "narrow"}
  }'),
  ('vibrant', 'bubbles', '{
    "formatVersion": 1,
    "seeds": {"primary": "#db1a6c", "secondary": "#7c3aed", "accent": "#fbbf24", "neutralTint": "strong"},
    "typography": {"heading": "Outfit", "body": "Plus Jakarta Sans"},
    "shape": {"radius": {"sm": 10, "md": 28, "lg": 24, "xl": 44}, "shadow": "strong", "pattern": "dots"},
    "layout": {"items": "masonry", "footer": "centered"}
  }'),
  ('elegant', 'crest', '{
    "formatVersion": 1,
    "seeds": {"primary": "#5b2a4e", "secondary": "#b8975a", "accent": "#e8d5b0"},
    "typography": {"heading": "Playfair Display", "body": "Manrope"},
    "shape": {"radius": {"sm": 1, "md": 2, "lg": 2, "xl": 4}, "density": "spacious", "pattern": "lines"},
    "layout": {"header": "transparent", "headerAlign": "center", "menu": "underline", "card": "minimal", "footer": "centered"}
  }'),
  ('nature', 'hills', '{
    "formatVersion": 1,
    "seeds": {"primary": "#3a6b35", "secondary": "#c2703d", "accent": "#e3c565", "neutralTint": "strong"},
    "typography": {"heading": "Fraunces", "body": "Nunito", "baseSize": 17},
    "shape": {"radius": {"sm": 6, "md": 14, "lg": 22, "xl": 36}},
    "layout": {"sidebar": "right", "footer": "columns"}
  }')
) AS shipped (slug, hero, document)
WHERE preset.slug = shipped.slug AND preset.document = shipped.document::jsonb;
