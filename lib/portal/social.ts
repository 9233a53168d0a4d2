const NETWORKS: Record<string, string> = {
  "bsky.app": "Bluesky",
  "discord.com": "Discord",
  "discord.gg": "Discord",
  "dribbble.com": "Dribbble",
  "facebook.com": "Facebook",
  "github.com": "GitHub",
  "instagram.com": "Instagram",
  "linkedin.com": "LinkedIn",
  "pinterest.com": "Pinterest",
  "reddit.com": "Reddit",
  "threads.com": "Threads",
  "threads.net": "Threads",
  "tiktok.com": "TikTok",
  "twitch.tv": "Twitch",
  "twitter.com": "X",
  "vimeo.com": "Vimeo",
  "x.com": "X",
  "youtu.be": "YouTube",
  "youtube.com": "YouTube",
};

/** The network that a profile is on, or else its host's name. */
export function networkName(profile: string): string {
  const host = new URL(profile).hostname.replace(/^www\./, "");
  return NETWORKS[host.split(".").slice(-2).join(".")] ?? host;
}
